package dev.bimorph.language.messages;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import java.util.List;

/** The rule that a mismatch breaks, where its types alone would puzzle a Java programmer. */
final class MismatchRules {
  private static final List<Head> NUMBERS =
      List.of(Head.INT, Head.LONG, Head.BIG_INTEGER, Head.DOUBLE, Head.BIG_DECIMAL);

  private MismatchRules() {}

  static List<String> of(Role role, Type expected, Type found) {
    String operator = role.isOperand() ? String.valueOf(role.of()) : "";
    if (operator.equals("+") && found.is(Head.STRING)) {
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
}
