package dev.bimorph.language.base.types;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one argument of a Java class is given. A wildcard belongs to the constructor, and only its
 * bound is a part of the type. So no type variable can ever stand for a wildcard, which would take
 * two unknown types for one.
 */
public enum TypeArgument {
  EXACT('=', ""),
  EXTENDS('+', "? extends "),
  SUPER('-', "? super "),
  /** {@code ?} alone, which has no part. */
  ANY('?', "?");

  private final char letter;
  private final String prefix;

  TypeArgument(char letter, String prefix) {
    this.letter = letter;
    this.prefix = prefix;
  }

  /** What stands before its part. */
  public String prefix() {
    return prefix;
  }

  /** One letter for each, as stored signatures have them. */
  public static String letters(List<TypeArgument> arguments) {
    StringBuilder letters = new StringBuilder();
    arguments.forEach(argument -> letters.append(argument.letter));
    return letters.toString();
  }

  public static @Nullable TypeArgument of(char letter) {
    return Arrays.stream(values()).filter(each -> each.letter == letter).findAny().orElse(null);
  }
}
