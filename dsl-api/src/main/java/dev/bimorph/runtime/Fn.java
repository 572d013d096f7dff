package dev.bimorph.runtime;

import java.util.function.Function;

/**
 * A function that never returns null. By itself it is Java's code in a wrapper, and so runs on the
 * caller's thread. A term's own functions are {@link Tail.Step}s.
 */
@FunctionalInterface
public interface Fn extends Function<Object, Object> {
  /** Applies it for a term, at some {@link Depth}. The result may be a {@link Jump}. */
  default Object call(Object argument, int depth) {
    return Depth.isAway() ? Depth.onCallersThread(there -> apply(argument)) : apply(argument);
  }

  /** The same for two arguments. */
  default Object call(Object first, Object second, int depth) {
    Object partial = Tail.result(call(first, depth + Tail.FRAME), depth);
    return Tail.forward(partial, second, depth);
  }
}
