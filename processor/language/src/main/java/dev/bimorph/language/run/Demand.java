package dev.bimorph.language.run;

import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import java.util.function.Function;

/**
 * What the consumer of a value asks of it. A result of Java is checked for null and, if it is a
 * list, copied, unless its consumer does not need that. Generated code does the same.
 */
enum Demand {
  WHOLE(false, false),
  /** Java's own list will do, since it only goes back to Java. */
  LENT(false, true),
  /** It is never read, or goes to a parameter that accepts null. */
  ANYTHING(true, true),
  /** The result of a routine: whether it may be null is up to the caller. */
  OF_CALLER(false, false),
  /** An argument, whose demand is known only once the function is. */
  OF_CALLEE(false, false);

  /** A null or a list from Java, on its way to a consumer that is not known yet. */
  record Unchecked(Function<Demand, Object> checked) {}

  final boolean takesNull;
  final boolean takesJavasList;

  Demand(boolean takesNull, boolean takesJavasList) {
    this.takesNull = takesNull;
    this.takesJavasList = takesJavasList;
  }

  /** A value as this consumer takes it. */
  Object on(Object value) {
    return value instanceof Unchecked pending ? pending.checked.apply(this) : value;
  }

  /** What a constant asks of one of its operands. */
  static Demand of(Constant constant, int operand) {
    if (!(constant instanceof Constant.Foreign java)) {
      return constant == Builtin.HD || constant == Builtin.NULL ? LENT : WHOLE;
    }
    return java.member().parameters().get(operand).acceptsNull() ? ANYTHING : LENT;
  }

  /** Of two demands on one name, the one that serves both. */
  Demand and(Demand other) {
    return compareTo(other) < 0 ? this : other;
  }
}
