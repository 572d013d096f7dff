package dev.bimorph.runtime;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Calls of function values. A chain of tail calls runs on Java's stack for a few calls, which costs
 * no allocation, and then goes on through a {@link Jump}, which whoever began the chain makes.
 *
 * <p>A {@link Depth} grows by multiples of 16, and by one more for a tail call. So its lowest four
 * bits count the calls of the present chain.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Tail {
  private static final int CHAIN = 15;

  /** The stack that a small method takes. */
  static final int FRAME = 128;

  /** Stands for a definition where the runtime only passes a call on. */
  static final String UNNAMED = "a term";

  /** A term's own function. */
  @FunctionalInterface
  @SuppressWarnings(
      "FunctionalInterfaceMethodChanged") // It is one function, whichever way it is called.
  public interface Step extends Fn {
    @Override
    Object call(Object argument, int depth);

    @Override
    default Object apply(Object argument) {
      return Jump.land(call(argument, 0), 0);
    }
  }

  /** The same for two arguments. */
  @FunctionalInterface
  @SuppressWarnings("FunctionalInterfaceMethodChanged")
  public interface Step2 extends Fn2 {
    @Override
    Object call(Object first, Object second, int depth);

    @Override
    default Object call(Object first, int depth) {
      return apply(first);
    }

    @Override
    default Object apply(Object first, Object second) {
      return Jump.land(call(first, second, 0), 0);
    }

    @Override
    default Object apply(Object first) {
      return (Step) (second, depth) -> call(first, second, depth + 2 * FRAME);
    }
  }

  /** The same for any number. */
  @FunctionalInterface
  public interface Code {
    Object call(Object[] arguments, int depth);
  }

  private Tail() {}

  /** Whether the next tail call is to be returned as a jump. */
  public static boolean isDue(int depth) {
    return (depth & CHAIN) == CHAIN;
  }

  static int firstOfChain(int depth) {
    return depth & ~CHAIN;
  }

  /**
   * What a definition is to call at this depth in the place of a function. The call itself is left
   * to it, so that the JIT profiles each where it stands.
   */
  public static Fn fn(Object function, int depth, String definition) {
    return depth < Depth.LIMIT && !isDue(depth) && function instanceof Fn ours
        ? ours
        : indirect(function, depth, definition);
  }

  private static Fn indirect(Object function, int depth, String definition) {
    if (function instanceof Fn ours) {
      return new Postponed(ours, depth < Depth.LIMIT ? null : definition);
    }
    // One that Java put inside its own classes was never wrapped.
    Function<Object, Object> javas = Ops.fn(function);
    return argument -> Ops.result(javas.apply(argument), definition);
  }

  /** The value of a call that may have returned a jump. */
  public static Object result(@Nullable Object returned, int depth) {
    Object value = returned instanceof Jump ? Jump.land(returned, depth) : returned;
    if (value == null) {
      throw new NullPointerException("null from a Java function");
    }
    return value;
  }

  /** The tail call of a function that only passes its argument on to another. */
  static Object forward(Object function, Object argument, int depth) {
    return fn(function, depth, UNNAMED).call(argument, depth + 3 * FRAME + 1);
  }

  /** A function that hands {@code given} and {@code arity} more arguments to {@code code}. */
  public static Fn curry(int arity, Object[] given, Code code) {
    return Curried.of(arity, given, code);
  }

  /** The same with none given. */
  public static Fn curry(int arity, Code code) {
    return curry(arity, Ops.NO_ARGUMENTS, code);
  }

  /**
   * A function whose call becomes a jump, or if {@code tooDeep} names a definition, goes where
   * there is room.
   */
  private record Postponed(Fn function, @Nullable String tooDeep) implements Step {
    @Override
    public Object call(Object argument, int depth) {
      return postpone(there -> function.call(argument, there));
    }

    @Override
    public Object call(Object first, Object second, int depth) {
      return postpone(there -> function.call(first, second, there));
    }

    private Object postpone(Depth.Call call) {
      return tooDeep == null ? new Jump(call) : Depth.deeper(tooDeep, call);
    }
  }
}
