package dev.bimorph.runtime;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code lazy e}. A computation that fails is tried again at the next {@code force}.
 */
public final class Thunk implements dev.bimorph.Lazy<Object> {
  private final Lazy state;

  /** A function of {@code ()}. It is dropped once it has run, with all that it holds on to. */
  private @Nullable Object computation;

  private Thunk(Object computation, String site) {
    this.state = new Lazy(site);
    this.computation = computation;
  }

  public static Object of(Object computation, String site) {
    return new Thunk(computation, site);
  }

  /** {@code force}, for a definition at some {@link Depth}. */
  public static Object force(Object lazy, int depth, String definition) {
    return lazy instanceof Thunk ours
        ? ours.get(depth, definition)
        : Boundary.present(
            Depth.onCallersThread(there -> ((Supplier<?>) lazy).get()), "a Lazy from Java");
  }

  @Override
  public Object get() {
    return get(0, Tail.UNNAMED);
  }

  private Object get(int depth, String definition) {
    if (!state.isSet()) {
      synchronized (state.lock()) {
        if (state.claim()) {
          try {
            Fn function = Tail.fn(requireNonNull(computation), depth, definition);
            state.set(Tail.result(function.call(Unit.UNIT, depth + 2 * Tail.FRAME), depth));
            computation = null;
          } finally {
            state.release();
          }
        }
      }
    }
    return state.get();
  }

  @Override
  public String toString() {
    return "lazy";
  }
}
