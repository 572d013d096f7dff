package dev.bimorph.runtime;

import dev.bimorph.EvaluationException;
import org.jspecify.annotations.Nullable;

/** Holds a local recursive value that is not a function, while and after it is computed. */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Cell {
  /** Stands for a null that is on its way from one Java member to another. */
  private static final Object NULL = new Object();

  private final String site;
  private final String name;
  private @Nullable Object value;
  private @Nullable Thread filling;
  private @Nullable RuntimeException failure;

  public Cell(String site, String name) {
    this.site = site;
    this.name = name;
  }

  public @Nullable Object get() {
    if (value == null) {
      throw failure != null ? failure : readTooEarly(site, name);
    }
    return value == NULL ? null : value;
  }

  /** For a cell that is to hold a function: one that can be passed on before the cell is full. */
  public Object function() {
    Object known = value;
    return known != null
        ? known
        : (Tail.Step)
            (argument, depth) -> Tail.forward(Boundary.present(get(), name), argument, depth);
  }

  /** Keeps what computing the value threw, and returns it. */
  public Object fail(Object thrown) {
    failure = Failures.unchecked(thrown, site);
    return thrown;
  }

  /** Whether the caller is to fill it. If not, it is full, or this thread is already filling it. */
  public boolean claim() {
    if (value != null || Depth.caller().equals(filling)) {
      return false;
    }
    filling = Depth.caller();
    return true;
  }

  public @Nullable Object set(@Nullable Object computed) {
    value = computed == null ? NULL : computed;
    return computed;
  }

  static EvaluationException readTooEarly(String site, String name) {
    return Failures.failure(site, name + " was read before it had a value");
  }
}
