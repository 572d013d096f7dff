package dev.bimorph.runtime;

/**
 * Tail calls of function values. A chain of them runs on Java's stack for a few calls, which costs
 * no allocation, and then goes on through a {@link Jump}. Each call is told its {@code depth} in
 * the chain, and whoever began the chain {@linkplain Jump#land lands} what it returns.
 */
public final class Tail {
  /** How many tail calls in a row may take stack. */
  public static final int DEPTH = 16;

  /** A function that may end in a tail call. */
  @FunctionalInterface
  @SuppressWarnings(
      "FunctionalInterfaceMethodChanged") // It is one function, whichever way it is called.
  public interface Step extends Fn {
    @Override
    Object tail(Object argument, int depth);

    @Override
    default Object apply(Object argument) {
      return Jump.land(tail(argument, 0));
    }
  }

  /** The same for two arguments. */
  @FunctionalInterface
  @SuppressWarnings("FunctionalInterfaceMethodChanged")
  public interface Step2 extends Fn2 {
    @Override
    Object tail(Object first, Object second, int depth);

    @Override
    default Object apply(Object first, Object second) {
      return Jump.land(tail(first, second, 0));
    }

    @Override
    default Object apply(Object first) {
      return (Step) (second, depth) -> tail(first, second, depth);
    }
  }

  /** The same for any number. */
  @FunctionalInterface
  public interface Code {
    Object tail(Object[] arguments, int depth);
  }

  private Tail() {}

  /**
   * What to call at this depth in the place of a function. The call itself is left to the caller,
   * so that the JIT profiles it where it stands.
   */
  public static Fn fn(Object function, int depth) {
    return depth < DEPTH && function instanceof Fn ours ? ours : indirect(function);
  }

  /** Java's own functions never return a jump, and are called at once. */
  private static Fn indirect(Object function) {
    return function instanceof Fn ours ? new Deferred(ours) : Ops.fn(function)::apply;
  }

  /** A function that hands {@code given} and {@code arity} more arguments to {@code code}. */
  public static Object curry(int arity, Object[] given, Code code) {
    return Curried.of(arity, given, code, 0);
  }

  /** The same with none given. */
  public static Object curry(int arity, Code code) {
    return curry(arity, Ops.NO_ARGUMENTS, code);
  }

  private record Deferred(Fn function) implements Step {
    @Override
    public Object tail(Object argument, int depth) {
      return new Jump(() -> present(function.tail(argument, 0)));
    }

    @Override
    public Object tail(Object first, Object second, int depth) {
      return new Jump(() -> present(function.tail(first, second, 0)));
    }
  }

  /** A function that Java put inside one of its own classes has had no check. */
  static Object present(Object result) {
    return Boundary.present(result, "a Java function");
  }
}
