package dev.bimorph.runtime;

import org.jspecify.annotations.Nullable;

/**
 * One of Java's functional objects as a term's function. When it goes back to Java as the same
 * interface, Java gets its own object again.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public class JavaFunction implements Fn {
  private final Object target;
  private final Class<?> javaType;
  private final String conversion;
  private final Fn call;

  private JavaFunction(Object target, Class<?> javaType, String conversion, Fn call) {
    this.target = target;
    this.javaType = javaType;
    this.conversion = conversion;
    this.call = call;
  }

  /** {@code call} calls {@code target}. The other arguments are as for a {@link Callback}. */
  public static Object of(Object target, Class<?> javaType, String conversion, Object call) {
    return call instanceof Fn2 both
        ? new OfTwo(target, javaType, conversion, both)
        : new JavaFunction(target, javaType, conversion, (Fn) call);
  }

  /** Java's own object, if {@code function} was made from one in just this way; else null. */
  public static @Nullable Object targetOf(Object function, Class<?> javaType, String conversion) {
    return function instanceof JavaFunction java
            && java.javaType == javaType
            && java.conversion.equals(conversion)
        ? java.target
        : null;
  }

  @Override
  public final Object apply(Object argument) {
    return call.apply(argument);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof JavaFunction that && target.equals(that.target);
  }

  @Override
  public final int hashCode() {
    return target.hashCode();
  }

  private static final class OfTwo extends JavaFunction implements Fn2 {
    private final Fn2 both;

    OfTwo(Object target, Class<?> javaType, String conversion, Fn2 both) {
      super(target, javaType, conversion, both);
      this.both = both;
    }

    @Override
    public Object apply(Object first, Object second) {
      return both.apply(first, second);
    }
  }
}
