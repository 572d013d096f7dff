package dev.bimorph.runtime;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The operations on erased values that are too long to write out at each use. */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Ops {
  static final Object[] NO_ARGUMENTS = {};

  private Ops() {}

  /** Only casts, so that the JIT profiles each call of the function where it stands. */
  @SuppressWarnings("unchecked")
  public static Function<Object, Object> fn(Object function) {
    return (Function<Object, Object>) function;
  }

  /** What a function value returned. One that Java put inside its own classes was never wrapped. */
  public static Object result(@Nullable Object result, String definition) {
    if (result == null) {
      throw new NullPointerException("null from a Java function that " + definition + " calls");
    }
    return result instanceof Suspended later ? later.read() : result;
  }

  public static Object first(Object pair) {
    return Suspended.force(((Pair<?, ?>) pair).first(), "Pair.first");
  }

  public static Object second(Object pair) {
    return Suspended.force(((Pair<?, ?>) pair).second(), "Pair.second");
  }

  public static Object left(Object either) {
    return Suspended.force(((Either.Left<?, ?>) either).value(), "Either.Left.value");
  }

  public static Object right(Object either) {
    return Suspended.force(((Either.Right<?, ?>) either).value(), "Either.Right.value");
  }

  /** What is in an {@code Optional} that is known not to be empty. */
  public static Object content(Object optional) {
    return Suspended.force(((Optional<?>) optional).orElseThrow(), "Optional.get");
  }

  /** Initialises a class of the user's, which {@code neighbour} may not be allowed to name. */
  public static void initialise(Class<?> neighbour, String binaryName) {
    try {
      Class.forName(binaryName, true, neighbour.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new LinkageError(binaryName, missing);
    }
  }

  /** Views a function as one of two arguments. */
  public static Fn2 fn2(Object function) {
    return function instanceof Fn2 both
        ? both
        : (first, second) ->
            fn(Boundary.present(fn(function).apply(first), "a Java function")).apply(second);
  }

  /** A curried function that hands its {@code arity} arguments to {@code code}. */
  public static Object curry(int arity, Function<Object[], Object> code) {
    return curry(arity, NO_ARGUMENTS, code);
  }

  /** Like {@link #curry(int, Function)}, with {@code given} before those arguments. */
  public static Object curry(int arity, Object[] given, Function<Object[], Object> code) {
    return Tail.curry(arity, given, (arguments, depth) -> code.apply(arguments));
  }

  /** Throws; it is declared to return, so that it can stand in an expression. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Object fail(String site, Object reason) {
    throw Failures.failure(site, (String) reason);
  }

  /**
   * {@code fix f} for an {@code f} that is not written in place. Only a function can be passed on
   * before it exists, and only one of two parameters is known to make a function.
   */
  public static Object fix(Object function, String site) {
    if (function instanceof Fn2 both) {
      return new Tail.Step() {
        @Override
        public Object tail(Object argument, int depth) {
          return Tail.fn(both, depth).tail(this, argument, depth + 1);
        }
      };
    }
    throw Cell.readTooEarly(site, "the argument of fix");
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
    return Equality.of(left, right);
  }
}
