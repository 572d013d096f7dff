package dev.bimorph.runtime;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Function values that are made anew wherever a definition is named, and are still one function:
 * they are equal, so that Java can remove a listener.
 */
public final class Definitions {
  /** It is compared by {@code equals}, which runs no code of the user's. */
  interface Named {}

  /**
   * The code of a definition with one parameter that only other classes use as a value. Javac takes
   * longer for a lambda of a {@link Tail.Step}, with all the methods that it inherits, and each
   * exported definition has such a lambda.
   */
  @FunctionalInterface
  public interface OfOne {
    Object call(Object argument, int depth);
  }

  /** The same with two. */
  @FunctionalInterface
  public interface OfTwo {
    Object call(Object first, Object second, int depth);
  }

  private record Unary(OfOne code) implements Tail.Step, Named {
    @Override
    public Object call(Object argument, int depth) {
      return code.call(argument, depth + Tail.FRAME);
    }
  }

  private record Binary(OfTwo code) implements Tail.Step2, Named {
    @Override
    public Object call(Object first, Object second, int depth) {
      return code.call(first, second, depth + Tail.FRAME);
    }
  }

  private record AtTypes(Object code, List<Object> name) implements Tail.Step, Named {
    @Override
    public Object call(Object argument, int depth) {
      return Tail.forward(code, argument, depth);
    }

    @Override
    public Object call(Object first, Object second, int depth) {
      return Tail.fn(code, depth, Tail.UNNAMED).call(first, second, depth + 3 * Tail.FRAME + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof AtTypes that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  private Definitions() {}

  public static Fn unary(OfOne code) {
    return new Unary(code);
  }

  public static Fn binary(OfTwo code) {
    return new Binary(code);
  }

  /**
   * A general version at some types, such as {@code SQUARE} on {@code long}.
   *
   * @param code that version, applied to its dictionaries
   * @param name that version by itself, and then the dictionaries
   */
  public static Fn atTypes(Object code, Object... name) {
    return new AtTypes(code, Arrays.asList(name));
  }
}
