package dev.bimorph.language.java.rules;

import dev.bimorph.language.java.model.JavaType;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a source of classes says of a member, in its own class's terms and before any inheritance.
 */
public final class Descriptions {
  private static final Map<String, Modifier> BY_KEYWORD =
      Arrays.stream(Modifier.values())
          .collect(Collectors.toMap(each -> each.name().toLowerCase(Locale.ROOT), each -> each));

  private Descriptions() {}

  /** The modifiers that Java's rules ask about. Those that Java implies are given too. */
  public enum Modifier {
    PUBLIC,
    PROTECTED,
    PRIVATE,
    STATIC,
    FINAL,
    ABSTRACT,
    VARARGS
  }

  /**
   * A method, or a constructor if it is called {@code new}.
   *
   * @param nullable the indexes of the parameters that are marked {@code @Nullable}
   */
  public record Method(
      String name,
      Set<Modifier> modifiers,
      List<JavaType.Variable> variables,
      List<JavaType> parameters,
      JavaType result,
      List<JavaType> thrown,
      Set<Integer> nullable) {}

  /**
   * A field, or a record's component.
   *
   * @param constant the value of a constant variable, if the source knows it
   */
  public record Field(
      String name, Set<Modifier> modifiers, JavaType type, @Nullable Object constant) {}

  /** The modifiers among some keywords, such as {@code static}. */
  public static Set<Modifier> modifiers(Collection<?> keywords) {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    for (Object keyword : keywords) {
      Modifier modifier = BY_KEYWORD.get(keyword.toString());
      if (modifier != null) {
        modifiers.add(modifier);
      }
    }
    return modifiers;
  }
}
