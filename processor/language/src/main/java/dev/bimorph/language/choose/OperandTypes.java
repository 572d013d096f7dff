package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.rules.JavaViews;
import java.util.Set;

/** The types that an operator, or a function of the prelude, works on. */
enum OperandTypes {
  /** For {@code + - *}. */
  NUMBERS,
  /** For {@code / %}. Dividing decimals needs a rounding mode. */
  DIVISIBLE,
  /** For {@code < <= > >=}, which Java does not allow on booleans. */
  ORDERED,
  COMPARABLE;

  private static final Set<Head> EXACTLY_DIVISIBLE =
      Set.of(Head.INT, Head.LONG, Head.DOUBLE, Head.BIG_INTEGER);

  static OperandTypes of(Builtin operator) {
    if (operator.isArithmetic()) {
      return operator == Builtin.DIV || operator == Builtin.MOD ? DIVISIBLE : NUMBERS;
    }
    return operator == Builtin.COMPARE ? COMPARABLE : ORDERED;
  }

  boolean include(Type type, JavaClasses java) {
    Head head = type.head();
    if (EXACTLY_DIVISIBLE.contains(head) || head.equals(Head.BIG_DECIMAL)) {
      return this != DIVISIBLE || EXACTLY_DIVISIBLE.contains(head);
    } else if (this == NUMBERS || this == DIVISIBLE) {
      return false;
    } else if (Head.SCALARS.contains(head)) {
      return !head.equals(Head.UNIT) && (this == COMPARABLE || !head.equals(Head.BOOL));
    }
    return head.javaClass() != null && JavaViews.isComparable(java, type);
  }
}
