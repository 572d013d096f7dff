package dev.bimorph.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A term's function as one of Java's functional interfaces. It is unwrapped when it comes back, so
 * wrappers do not pile up. It has no method of its own that could clash with the interface's.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public abstract class Callback {
  private final Object function;
  private final Class<?> javaType;
  private final String conversion;

  /**
   * {@code javaType} is the interface that first declares the method. {@code conversion} is empty
   * unless arguments or results differ between Java and terms.
   */
  protected Callback(Object function, Class<?> javaType, String conversion) {
    this.function = function;
    this.javaType = javaType;
    this.conversion = conversion;
  }

  /** Two wrappers of one function are equal, so that a listener that was added can be removed. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Callback that
        && javaType == that.javaType
        && function.equals(that.function);
  }

  @Override
  public final int hashCode() {
    return function.hashCode();
  }

  /** Reads a callback from outside it. */
  public static final class Contents {
    private Contents() {}

    /** Whether a value is a term's function that was wrapped in just this way. */
    public static boolean isWrapped(@Nullable Object value, Class<?> javaType, String conversion) {
      return value instanceof Callback ours
          && ours.javaType == javaType
          && ours.conversion.equals(conversion);
    }

    public static Object function(Object callback) {
      return ((Callback) callback).function;
    }
  }
}
