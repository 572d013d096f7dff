package dev.bimorph;

import java.io.Serializable;

/** The method references that {@link Dsl#fn} takes, by their number of arguments. */
public final class Methods {
  private Methods() {}

  /** A method of one argument, a receiver included. */
  @FunctionalInterface
  public interface Of1<A, R> extends Serializable {
    R call(A a);
  }

  /** A method of two arguments, a receiver included. */
  @FunctionalInterface
  public interface Of2<A, B, R> extends Serializable {
    R call(A a, B b);
  }

  /** A method of three arguments, a receiver included. */
  @FunctionalInterface
  public interface Of3<A, B, C, R> extends Serializable {
    R call(A a, B b, C c);
  }

  /** A method of four arguments, a receiver included. */
  @FunctionalInterface
  public interface Of4<A, B, C, D, R> extends Serializable {
    R call(A a, B b, C c, D d);
  }

  /** A method of five arguments, a receiver included. */
  @FunctionalInterface
  public interface Of5<A, B, C, D, E, R> extends Serializable {
    R call(A a, B b, C c, D d, E e);
  }

  /** A method of six arguments, a receiver included. */
  @FunctionalInterface
  public interface Of6<A, B, C, D, E, F, R> extends Serializable {
    R call(A a, B b, C c, D d, E e, F f);
  }
}
