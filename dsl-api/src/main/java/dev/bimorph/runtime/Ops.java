package dev.bimorph.runtime;

import dev.bimorph.EvaluationException;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import java.util.function.Function;

/** The operations on erased values that are too long to write out at each use. */
public final class Ops {
  private static final Object[] NO_ARGUMENTS = {};

  private Ops() {}

  /** Only casts, so that the JIT profiles each call of the function where it stands. */
  @SuppressWarnings("unchecked")
  public static Function<Object, Object> fn(Object function) {
    return (Function<Object, Object>) function;
  }

  /** Views a function as one of two arguments. */
  public static Fn2 fn2(Object function) {
    return function instanceof Fn2 both
        ? both
        : (first, second) -> fn(fn(function).apply(first)).apply(second);
  }

  /** A curried function that hands its {@code arity} arguments to {@code code}. */
  public static Object curry(int arity, Function<Object[], Object> code) {
    return Curried.of(arity, NO_ARGUMENTS, code);
  }

  /** Like {@link #curry(int, Function)}, with {@code given} before those arguments. */
  public static Object curry(int arity, Object[] given, Function<Object[], Object> code) {
    return Curried.of(arity, given, code);
  }

  /** Throws; it is declared to return, so that it can stand in an expression. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Object fail(String definition, Object reason) {
    throw new EvaluationException(definition, (String) reason);
  }

  /**
   * {@code fix f} for an {@code f} that is not written in place. Only a function can be passed on
   * before it exists, and only one of two parameters is known to make a function.
   */
  public static Object fix(Object function, String definition) {
    if (function instanceof Fn2 both) {
      return new Fn() {
        @Override
        public Object apply(Object argument) {
          return both.apply(this, argument);
        }
      };
    }
    throw Cell.readTooEarly(definition, "the argument of fix");
  }

  /** {@code !r}. Java may have stored null. */
  public static Object get(Object reference) {
    return Boundary.present(((Ref<?>) reference).get(), "the value of a Ref");
  }

  /** {@code r := value}. */
  @SuppressWarnings("unchecked")
  public static Object set(Object reference, Object value) {
    ((Ref<Object>) reference).set(value);
    return Unit.UNIT;
  }

  /** {@code ==}. */
  public static boolean equal(Object left, Object right) {
    return left.equals(right);
  }
}
