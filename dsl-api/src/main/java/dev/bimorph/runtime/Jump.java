package dev.bimorph.runtime;

import java.util.function.Supplier;

/** A tail call between functions that call each other, returned instead of made. */
public final class Jump {
  private final Supplier<Object> call;

  public Jump(Supplier<Object> call) {
    this.call = call;
  }

  /** Makes one call after another, until one returns a value. */
  public static Object land(Object first) {
    Object result = first;
    while (result instanceof Jump jump) {
      result = jump.call.get();
    }
    return result;
  }
}
