package dev.bimorph.language.testing;

import dev.bimorph.Either;
import dev.bimorph.EvaluationException;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import dev.bimorph.language.base.vocabulary.Builtin;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the named constants and the operators do, once {@link Evaluator} has their arguments. */
final class Primitives {
  private Primitives() {}

  @SuppressWarnings("unchecked")
  static Object apply(Builtin builtin, List<Object> x) {
    if ((builtin == Builtin.HD || builtin == Builtin.TL) && ((List<?>) x.get(0)).isEmpty()) {
      throw new EvaluationException("reference", builtin.spelling() + " of an empty list");
    }
    return switch (builtin) {
      case PAIR -> new Pair<>(x.get(0), x.get(1));
      case FST -> ((Pair<?, ?>) x.get(0)).first();
      case SND -> ((Pair<?, ?>) x.get(0)).second();
      case NIL -> List.of();
      case CONS -> Stream.concat(Stream.of(x.get(0)), ((List<?>) x.get(1)).stream()).toList();
      case HD -> ((List<?>) x.get(0)).get(0);
      case TL -> ((List<?>) x.get(0)).stream().skip(1).toList();
      case NULL -> ((List<?>) x.get(0)).isEmpty();
      case IF -> x.get((Boolean) x.get(0) ? 1 : 2);
      case NOT -> !(Boolean) x.get(0);
      case INL -> new Either.Left<>(x.get(0));
      case INR -> new Either.Right<>(x.get(0));
      case FAIL -> throw new EvaluationException("reference", (String) x.get(0));
      case NEGATE ->
          x.get(0) instanceof Double d ? (Object) (-d) : arithmetic(Builtin.MINUS, 0, x.get(0));
      case EQ -> equal(x.get(0), x.get(1));
      case NE -> !equal(x.get(0), x.get(1));
      case CONCAT -> (String) x.get(0) + x.get(1);
      case REF -> new Ref<>(x.get(0));
      case GET -> ((Ref<?>) x.get(0)).get();
      case SET -> {
        ((Ref<Object>) x.get(0)).set(x.get(1));
        yield Unit.UNIT;
      }
      default -> arithmetic(builtin, x.get(0), x.get(1));
    };
  }

  /**
   * Operands have one type, so an int beside another number is a literal that is read at that type.
   */
  private static Object arithmetic(Builtin operator, Object a, Object b) {
    if (a instanceof String text) {
      return onLongs(operator, text.compareTo((String) b), 0);
    } else if (a instanceof Double || b instanceof Double) {
      return onDoubles(operator, ((Number) a).doubleValue(), ((Number) b).doubleValue());
    }
    Object result = onLongs(operator, ((Number) a).longValue(), ((Number) b).longValue());
    return (a instanceof Integer && b instanceof Integer && result instanceof Long number)
        ? (Object) number.intValue()
        : result;
  }

  private static Object onLongs(Builtin operator, long a, long b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case DIV -> a / b;
      case MOD -> a % b;
      case LT -> a < b;
      case LE -> a <= b;
      case GT -> a > b;
      case GE -> a >= b;
      default -> throw new AssertionError(operator);
    };
  }

  private static Object onDoubles(Builtin operator, double a, double b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case DIV -> a / b;
      case MOD -> a % b;
      case LT -> a < b;
      case LE -> a <= b;
      case GT -> a > b;
      case GE -> a >= b;
      default -> throw new AssertionError(operator);
    };
  }

  /** There is no verdict on functions and objects, also inside other values. */
  private static boolean equal(Object a, Object b) {
    if (Evaluator.show(List.of(a, b)).contains(Evaluator.CODE)) {
      throw new Evaluator.NoVerdict();
    }
    if (a instanceof Number && b instanceof Number) {
      return (Boolean) arithmetic(Builtin.LE, a, b) && (Boolean) arithmetic(Builtin.GE, a, b);
    } else if (a instanceof Pair<?, ?> p && b instanceof Pair<?, ?> q) {
      return equal(p.first(), q.first()) && equal(p.second(), q.second());
    } else if (a instanceof Either.Left<?, ?> p && b instanceof Either.Left<?, ?> q) {
      return equal(p.value(), q.value());
    } else if (a instanceof Either.Right<?, ?> p && b instanceof Either.Right<?, ?> q) {
      return equal(p.value(), q.value());
    } else if (a instanceof List<?> p && b instanceof List<?> q) {
      return p.size() == q.size()
          && IntStream.range(0, p.size()).allMatch(i -> equal(p.get(i), q.get(i)));
    }
    return a.equals(b);
  }
}
