package dev.bimorph.runtime;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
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
    return Boundary.present(((Pair<?, ?>) pair).first(), "Pair.first");
  }

  public static Object second(Object pair) {
    return Boundary.present(((Pair<?, ?>) pair).second(), "Pair.second");
  }

  public static Object left(Object either) {
    return Boundary.present(((Either.Left<?, ?>) either).value(), "Either.Left.value");
  }

  public static Object right(Object either) {
    return Boundary.present(((Either.Right<?, ?>) either).value(), "Either.Right.value");
  }

  /** What {@code Optional.map} makes of its function's result. */
  public static Optional<Object> optional(@Nullable Object result) {
    return Optional.ofNullable(result);
  }

  /** What an {@code Optional} that is not empty has given. */
  public static Object content(Object some) {
    return Boundary.present(some, "Optional.get");
  }

  /** Initialises a class of the user's, which {@code neighbour} may not be allowed to name. */
  public static void initialise(Class<?> neighbour, String binaryName) {
    try {
      Class.forName(binaryName, true, neighbour.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new LinkageError(binaryName, missing);
    }
  }

  /** A curried function that hands its {@code arity} arguments to Java's {@code code}. */
  public static Fn curry(int arity, Function<Object[], Object> code) {
    return Tail.curry(
        arity, (arguments, depth) -> Depth.onCallersThread(there -> code.apply(arguments)));
  }

  /** Throws; it is declared to return, so that it can stand in an expression. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Object fail(String site, Object reason) {
    throw Failures.failure(site, (String) reason);
  }

  /**
   * {@code fix g} for a {@code g} that is not written in place. It applies {@code g} once, to a
   * function that passes its calls on to the result. Only a function can be passed on before it
   * exists, so for any other result {@code g} has read its argument too early.
   */
  public static Object fix(Object g, int depth, String site) {
    FixedPoint point = new FixedPoint(site);
    try {
      return point.become(Tail.result(Tail.forward(g, point, depth), depth));
    } catch (ClassCastException tookItForData) {
      // This happens only in a polymorphic term, which cannot know that the result is no function.
      throw point.readTooEarly();
    } finally {
      point.settle();
    }
  }

  /**
   * Throws if a record's components are no longer in the order that code was compiled for. Where
   * they have one type, neither the JVM nor Gradle notices, and the wrong one would be read or set.
   */
  public static void requireOrder(Class<?> record, Class<?> user, String... components) {
    RecordComponent[] present = record.getRecordComponents();
    List<String> names =
        present == null ? List.of() : Arrays.stream(present).map(RecordComponent::getName).toList();
    // With other names it has been obfuscated, or will not link anyway.
    if (names.containsAll(List.of(components)) && !names.equals(List.of(components))) {
      throw new IncompatibleClassChangeError(
          user.getName()
              + " was built when "
              + record.getName()
              + " had the components "
              + List.of(components)
              + ", and now it has "
              + names
              + ". Build it again, from clean.");
    }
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
}
