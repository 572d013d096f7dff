package dev.bimorph.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A tail call that is returned instead of made. */
public final class Jump {
  private final Supplier<Object> call;

  /** The list that the call goes on building, if it does. */
  final ConsList.@Nullable Builder builder;

  public Jump(Supplier<Object> call) {
    this(call, null);
  }

  Jump(Supplier<Object> call, ConsList.@Nullable Builder builder) {
    this.call = call;
    this.builder = builder;
  }

  Object make() {
    return call.get();
  }

  /** Makes one call after another, until one returns a value. */
  public static Object land(Object first) {
    Object result = first;
    while (result instanceof Jump jump) {
      result = jump.make();
    }
    return result;
  }
}
