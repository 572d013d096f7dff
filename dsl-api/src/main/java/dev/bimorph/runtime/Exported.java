package dev.bimorph.runtime;

/**
 * Java's view of a value of a recursive or object type. A view that comes back into a term is
 * unwrapped, so views do not pile up, and an object's methods still see later updates.
 */
public abstract class Exported {
  private final Object value;

  protected Exported(Object value) {
    this.value = value;
  }

  public static Object unwrap(Object view) {
    return ((Exported) view).value;
  }
}
