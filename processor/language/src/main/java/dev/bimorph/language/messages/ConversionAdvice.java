package dev.bimorph.language.messages;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.List;

/** What to write where Java would have converted a value by itself. */
final class ConversionAdvice {
  /** Narrowest first. A double is never made a decimal in silence. */
  private static final List<Head> NUMBERS =
      List.of(Head.INT, Head.LONG, Head.BIG_INTEGER, Head.DOUBLE, Head.BIG_DECIMAL);

  private ConversionAdvice() {}

  static List<String> of(Role role, Type expected, Type found) {
    String operator = role.isOperand() ? String.valueOf(role.of()) : "";
    if (found.is(Head.BIG_DECIMAL)
        && (operator.equals("/") || operator.equals("%"))
        && !expected.is(Head.BIG_DECIMAL)) {
      return List.of(
          operator.equals("/")
              ? "A BigDecimal has no `/`, since its quotient may have to be rounded. Write `a.divide b 2 RoundingMode.HALF_EVEN`."
              : "A BigDecimal has no `%`. Write `a.remainder b`.");
    } else if (NUMBERS.contains(expected.head())
        && NUMBERS.contains(found.head())
        && !expected.is(found.head())) {
      return List.of(betweenNumbers(role, expected, found));
    } else if (expected.is(Head.STRING) && operator.equals("^") && !found.is(Head.ARROW)) {
      return List.of(
          "Only strings are joined. `x.toString` converts this `"
              + TypePrinter.forMessage().print(found)
              + "`, as `String.valueOf x` does.");
    } else if (expected.is(Head.LIST)
        && (is(found, "java.util.Set") || is(found, "java.util.Collection"))) {
      return List.of(
          is(found, "java.util.Set")
              ? "`elements s` gives a set's elements as a list."
              : "`List.copyOf c` gives a collection's elements as a list.");
    } else if (found.is(Head.OPTIONAL) && found.part(0).is(expected.head())) {
      return List.of("It may be absent. Write `x.orElse ...`, or match it with `Some` and `None`.");
    } else if (operator.equals("+") && found.is(Head.STRING)) {
      return List.of("`^` joins strings.");
    } else if (NUMBERS.contains(expected.head()) && operator.matches("[-+*/%]")) {
      return List.of(
          "`"
              + operator
              + "` works on int, long, double"
              + (operator.matches("[/%]") ? "" : ", BigDecimal")
              + " and BigInteger.");
    } else if (expected.is(Head.INT) && operator.matches("[<>]=?")) {
      return List.of(
          "`"
              + operator
              + "` works on numbers, char, string, Comparable classes, and pairs, lists and Optionals of those.");
    }
    JavaClass wanted = expected.head().javaClass();
    return isJoined(role)
            && wanted != null
            && found.head().javaClass() != null
            && !wanted.equals(found.head().javaClass())
        ? List.of("If they have a supertype in common, ascribe each with it.")
        : List.of();
  }

  private static boolean isJoined(Role role) {
    return role.position() == Role.Position.ELSE_BRANCH
        || role.position() == Role.Position.ELEMENT
        || role.position() == Role.Position.ARM;
  }

  private static boolean is(Type type, String className) {
    return type.head().javaClass() != null
        && type.head().javaClass().qualifiedName().equals(className);
  }

  /**
   * An argument is converted to what is wanted. Where two numbers meet it is the narrower, so that
   * nothing is lost.
   */
  private static String betweenNumbers(Role role, Type expected, Type found) {
    boolean meet = role.isOperand() || isJoined(role);
    boolean narrows = NUMBERS.indexOf(found.head()) > NUMBERS.indexOf(expected.head());
    Type from = narrows && meet ? expected : found;
    Type to = narrows && meet ? found : expected;
    String conversion;
    if (to.head().javaClass() == null) {
      conversion = "x." + to.head().name() + "Value";
    } else if (from.head().javaClass() == null) {
      conversion = to + ".valueOf x";
    } else {
      conversion = to.is(Head.BIG_DECIMAL) ? "BigDecimal.new x" : "x.toBigInteger";
    }
    return (role.isOperand() && from.is(Head.DOUBLE)
            ? "A double is not exact, so it is not widened. "
            : "")
        + "`"
        + conversion
        + "` converts `"
        + from
        + "` to `"
        + to
        + "`.";
  }
}
