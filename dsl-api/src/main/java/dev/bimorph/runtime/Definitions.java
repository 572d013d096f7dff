package dev.bimorph.runtime;

/**
 * The value of a definition that only other classes use as one. Javac takes several times as long
 * for a lambda of a {@link Tail.Step}, with all the methods that it inherits, as for one of these
 * plain interfaces, and each exported definition has such a lambda.
 */
public final class Definitions {
  /** The code of a definition with one parameter. */
  @FunctionalInterface
  public interface OfOne {
    Object call(Object argument, int depth);
  }

  /** The same with two. */
  @FunctionalInterface
  public interface OfTwo {
    Object call(Object first, Object second, int depth);
  }

  private record Unary(OfOne code) implements Tail.Step {
    @Override
    public Object call(Object argument, int depth) {
      return code.call(argument, depth + Tail.FRAME);
    }
  }

  private record Binary(OfTwo code) implements Tail.Step2 {
    @Override
    public Object call(Object first, Object second, int depth) {
      return code.call(first, second, depth + Tail.FRAME);
    }
  }

  private Definitions() {}

  /** The values of one lambda are equal. */
  public static Fn unary(OfOne code) {
    return new Unary(code);
  }

  /** The same with two parameters. */
  public static Fn binary(OfTwo code) {
    return new Binary(code);
  }
}
