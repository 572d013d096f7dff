package dev.bimorph.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Java's view of a value of a recursive or object type. A view that comes back into a term is
 * unwrapped, so views do not pile up, and an object's methods still see later updates.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public abstract class Exported {
  private final Object value;

  protected Exported(Object value) {
    this.value = value;
  }

  public static Object unwrap(Object view) {
    return ((Exported) view).value;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Exported that && value == that.value;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(value);
  }
}
