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

  public static Object force(Object lazy) {
    return Boundary.present(((Supplier<?>) lazy).get(), "a Lazy from Java");
  }

  @Override
  public Object get() {
    if (!state.isSet()) {
      synchronized (state.lock()) {
        if (state.claim()) {
          try {
            state.set(Ops.result(Ops.fn(requireNonNull(computation)).apply(Unit.UNIT), "lazy"));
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
    return "<lazy>";
  }
}
