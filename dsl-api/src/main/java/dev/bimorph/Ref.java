package dev.bimorph;

/** A value of type {@code a ref}: a mutable cell that equals only itself. Not thread-safe. */
public final class Ref<A> {
  private A value;

  /** A new cell that holds {@code value}. */
  public Ref(A value) {
    this.value = value;
  }

  /** The cell's present value. */
  public A get() {
    return value;
  }

  /** Replaces the cell's value. */
  public void set(A value) {
    this.value = value;
  }

  @Override
  public String toString() {
    return "Ref[" + value + "]";
  }
}
