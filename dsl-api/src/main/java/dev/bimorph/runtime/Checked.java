package dev.bimorph.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A term's function as Java's {@code Function}. Java calls it through {@code checks}, which refuse
 * null. A term that gets it back calls it without them. Two for one function are equal.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Checked implements Fn {
  private final Object function;
  private final Fn checks;

  public Checked(Object function, Fn checks) {
    this.function = function;
    this.checks = checks;
  }

  @Override
  public Object apply(Object argument) {
    return checks.apply(argument);
  }

  @Override
  public Object call(Object argument, int depth) {
    return Tail.forward(function, argument, depth);
  }

  /** The function itself, so that wrappers do not pile up. */
  public static Object unwrap(Object value) {
    return value instanceof Checked wrapper ? wrapper.function : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Checked that && function.equals(that.function);
  }

  @Override
  public int hashCode() {
    return function.hashCode();
  }
}
