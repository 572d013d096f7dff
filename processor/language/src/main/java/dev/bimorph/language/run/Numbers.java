package dev.bimorph.language.run;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.runtime.Arithmetic;
import dev.bimorph.runtime.Boundary;
import dev.bimorph.runtime.Division;
import dev.bimorph.runtime.Order;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Arithmetic and comparisons, at each type that has them. */
final class Numbers {
  private static final int BITS_PER_STEP = 256;

  private Numbers() {}

  /** {@code b} is ignored by the minus sign. */
  static Operand of(Builtin operator, Head type, Operand a, Operand b, Site site) {
    if (type.equals(Head.INT)) {
      return onInts(operator, a, b, site);
    } else if (operator == Builtin.COMPARE) {
      return slots ->
          Boundary.<Order<Object>>typed(Order.OF_VALUES).compare(a.of(slots), b.of(slots));
    } else if (operator.isComparison()) {
      BiPredicate<Object, Object> holds = comparison(operator, Boundary.typed(Order.OF_VALUES));
      return slots -> holds.test(a.of(slots), b.of(slots));
    } else if (type.equals(Head.FLOAT)) {
      // A double has enough digits that rounding twice gives what a float's own operator does.
      BinaryOperator<Object> wide = arithmetic(operator, Boundary.typed(Division.DOUBLE));
      return slots ->
          ((Double) wide.apply(widened(a.of(slots)), widened(b.of(slots)))).floatValue();
    }
    BinaryOperator<Object> result = arithmetic(operator, Boundary.typed(dictionaryOf(type)));
    boolean isQuadratic = operator == Builtin.TIMES || isDivision(operator);
    return slots -> {
      Object x = a.of(slots);
      Object y = b.of(slots);
      Evaluator evaluator = Evaluator.of(slots);
      evaluator.spend(isQuadratic ? sizeOf(x) * sizeOf(y) : sizeOf(x) + sizeOf(y));
      if (isDivision(operator) && y instanceof Long divisor && divisor == 0) {
        throw byZero(evaluator, site);
      }
      return x instanceof Long || x instanceof Double
          ? result.apply(x, y)
          : evaluator.inJava(operands -> result.apply(x, y), slots, site);
    };
  }

  private static Object widened(Object operand) {
    return operand instanceof Float single ? (Object) single.doubleValue() : operand;
  }

  private static boolean isDivision(Builtin operator) {
    return operator == Builtin.DIV || operator == Builtin.MOD;
  }

  /** How many steps it takes to read a number. Any but a large one takes none. */
  static long sizeOf(@Nullable Object number) {
    if (number instanceof BigDecimal decimal) {
      return sizeOf(decimal.unscaledValue()) + Math.abs((long) decimal.scale()) / 64;
    }
    return number instanceof BigInteger whole ? whole.bitLength() / BITS_PER_STEP : 0;
  }

  private static Arithmetic<?> dictionaryOf(Head type) {
    if (type.equals(Head.LONG) || type.equals(Head.DOUBLE)) {
      return type.equals(Head.LONG) ? Division.LONG : Division.DOUBLE;
    }
    return type.equals(Head.BIG_INTEGER) ? Division.BIG_INTEGER : Arithmetic.BIG_DECIMAL;
  }

  private static BinaryOperator<Object> arithmetic(Builtin operator, Arithmetic<Object> numbers) {
    return switch (operator) {
      case NEGATE -> (x, none) -> numbers.negate(x);
      case PLUS -> numbers::plus;
      case MINUS -> numbers::minus;
      case TIMES -> numbers::times;
      case DIV -> ((Division<Object>) numbers)::divide;
      default -> ((Division<Object>) numbers)::remainder;
    };
  }

  private static BiPredicate<Object, Object> comparison(Builtin operator, Order<Object> order) {
    return switch (operator) {
      case LT -> order::less;
      case LE -> order::lessOrEqual;
      case GT -> order::greater;
      default -> order::greaterOrEqual;
    };
  }

  /** Most programs spend their time here, so each operator has code of its own. */
  private static Operand onInts(Builtin operator, Operand a, Operand b, Site site) {
    return switch (operator) {
      case NEGATE -> slots -> -(int) a.of(slots);
      case PLUS -> slots -> (int) a.of(slots) + (int) b.of(slots);
      case MINUS -> slots -> (int) a.of(slots) - (int) b.of(slots);
      case TIMES -> slots -> (int) a.of(slots) * (int) b.of(slots);
      case DIV -> slots -> (int) a.of(slots) / divisor(b, slots, site);
      case MOD -> slots -> (int) a.of(slots) % divisor(b, slots, site);
      case LT -> slots -> (int) a.of(slots) < (int) b.of(slots);
      case LE -> slots -> (int) a.of(slots) <= (int) b.of(slots);
      case GT -> slots -> (int) a.of(slots) > (int) b.of(slots);
      case GE -> slots -> (int) a.of(slots) >= (int) b.of(slots);
      default -> slots -> Integer.compare((int) a.of(slots), (int) b.of(slots));
    };
  }

  private static int divisor(Operand operand, Object[] slots, Site site) {
    int divisor = (int) operand.of(slots);
    if (divisor == 0) {
      throw byZero(Evaluator.of(slots), site);
    }
    return divisor;
  }

  /** A browser would not throw by itself. */
  private static RuntimeException byZero(Evaluator evaluator, Site site) {
    return site.thrown(evaluator, new ArithmeticException("/ by zero"));
  }
}
