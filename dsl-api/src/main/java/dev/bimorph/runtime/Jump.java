package dev.bimorph.runtime;

import org.jspecify.annotations.Nullable;

/** A tail call that is returned instead of made. */
public final class Jump {
  private final Depth.Call call;

  /** The list that the call goes on building, if it does. */
  final ConsList.@Nullable Builder builder;

  public Jump(Depth.Call call) {
    this(call, null);
  }

  Jump(Depth.Call call, ConsList.@Nullable Builder builder) {
    this.call = call;
    this.builder = builder;
  }

  /** Makes the call for code at this depth. */
  Object make(int depth) {
    return call.make(Tail.firstOfChain(depth) + 2 * Tail.FRAME);
  }

  /** Makes one call after another, until one returns a value, or Java's null. */
  public static Object land(Object first, int depth) {
    Object result = first;
    while (result instanceof Jump jump) {
      result = jump.make(depth);
    }
    return result;
  }
}
