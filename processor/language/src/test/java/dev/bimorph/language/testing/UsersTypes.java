package dev.bimorph.language.testing;

import dev.bimorph.Pair;
import dev.bimorph.language.java.sources.GivenClasses;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.java.sources.ReflectedClasses;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Data types as a user declares them, for random terms. Their types are written out here too, so
 * that a reference checker can take each constructor and each {@code match} as an ordinary
 * constant, without the code that reads Java's classes.
 */
public final class UsersTypes {
  /** A record of its own. */
  public record Box<A>(A content) {}

  /** A regular type, with two parameters that change places. */
  public sealed interface Alt<A, B> {}

  public record Stop<A, B>() implements Alt<A, B> {}

  public record Turn<A, B>(A first, Alt<B, A> rest) implements Alt<A, B> {}

  /** A nested type: its tail holds pairs. */
  public sealed interface Nest<A> {}

  public record Nil<A>() implements Nest<A> {}

  public record Cons<A>(A head, Nest<Pair<A, A>> tail) implements Nest<A> {}

  /** A truly nested type: it is its own argument. */
  public sealed interface Bush<A> {}

  public record Bare<A>() implements Bush<A> {}

  public record Fork<A>(A value, Bush<Bush<A>> more) implements Bush<A> {}

  /** A sealed type with one constant and one constructor of two components. */
  record Family(String type, String constant, String constructor, String components) {}

  static final List<Family> FAMILIES =
      List.of(
          new Family("Alt<a, b>", "Stop", "Turn", "a -> Alt<b, a>"),
          new Family("Nest<a>", "Nil", "Cons", "a -> Nest<a * a>"),
          new Family("Bush<a>", "Bare", "Fork", "a -> Bush<Bush<a>>"));

  private static final Pattern NAMES =
      Pattern.compile("\\b(Box|Alt|Stop|Turn|Nest|Nil|Cons|Bush|Bare|Fork)\\b");

  private UsersTypes() {}

  /** Whether a term or a type names one of them. */
  public static boolean occurIn(String text) {
    return NAMES.matcher(text).find();
  }

  static JavaWorld world(Library library) {
    GivenClasses classes =
        new GivenClasses(new ReflectedClasses(List.of(UsersTypes.class.getClassLoader())));
    classes.add(UsersTypes.class.getName());
    return new GivenDefinitions(
            library, classes.scope(), Map.of(), (owner, field) -> Optional.empty())
        .world();
  }

  /** A {@code match} that {@link #asConstants} can find. The three terms must be atoms. */
  static String match(Family family, String value, String empty, String x, String y, String full) {
    return "(match /*%s*/ %s with %s -> %s | %s %s %s -> (%s))"
        .formatted(family.constant, value, family.constant, empty, family.constructor, x, y, full);
  }

  /**
   * The term with a constant for each constructor, and an eliminator for each {@link #match}.
   *
   * <p>Before: {@code match t with Nil -> 0 | Cons x y -> (1)}. After: {@code (fail "" : Nest<a> ->
   * r -> (a -> Nest<a * a> -> r) -> r) t 0 (fun x y -> 1)}.
   */
  public static String asConstants(String term) {
    String plain = term.replace("(Box ", "(" + constant("a -> Box<a>") + " ");
    for (Family family : FAMILIES) {
      String eliminator = family.type + " -> r -> (" + family.components + " -> r) -> r";
      plain =
          plain
              .replace("match /*" + family.constant + "*/", constant(eliminator))
              .replace(" with " + family.constant + " ->", "")
              .replaceAll("\\| " + family.constructor + " (\\w+ \\w+) -> \\(", "(fun $1 -> ")
              .replace(family.constructor, constant(family.components + " -> " + family.type))
              .replace(family.constant, constant(family.type));
    }
    return plain;
  }

  private static String constant(String type) {
    return "(fail \"\" : " + type + ")";
  }
}
