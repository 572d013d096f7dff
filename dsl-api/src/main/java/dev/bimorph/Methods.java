package dev.bimorph;

import java.io.Serializable;
import java.util.Map;

/**
 * The types of the method references and Java lambdas that a fluent term takes. They are read at
 * compile time and never called. Each has a receiver, if there is one, as its first parameter.
 */
// None of these is ever called. A first bound of Object lets a set stand for a map when javac links
// one.
@SuppressWarnings({"FunctionalInterfaceMethodChanged", "ExtendsObject"})
public final class Methods {
  private Methods() {}

  /** A method of one parameter that may be {@code void}. */
  @FunctionalInterface
  public interface Void1<A> extends Serializable {
    void run(A a);
  }

  /** A method of one parameter that has a result. */
  @FunctionalInterface
  public interface Of1<A, R> extends Void1<A> {
    R call(A a);

    @Override
    default void run(A a) {
      call(a);
    }
  }

  /** A method of two parameters that may be {@code void}. */
  @FunctionalInterface
  public interface Void2<A, B> extends Serializable {
    void run(A a, B b);
  }

  /** A method of two parameters that has a result. */
  @FunctionalInterface
  public interface Of2<A, B, R> extends Void2<A, B> {
    R call(A a, B b);

    @Override
    default void run(A a, B b) {
      call(a, b);
    }
  }

  /** A method of three parameters that may be {@code void}. */
  @FunctionalInterface
  public interface Void3<A, B, C> extends Serializable {
    void run(A a, B b, C c);
  }

  /** A method of three parameters that has a result. */
  @FunctionalInterface
  public interface Of3<A, B, C, R> extends Void3<A, B, C> {
    R call(A a, B b, C c);

    @Override
    default void run(A a, B b, C c) {
      call(a, b, c);
    }
  }

  /** A method of four parameters that may be {@code void}. */
  @FunctionalInterface
  public interface Void4<A, B, C, D> extends Serializable {
    void run(A a, B b, C c, D d);
  }

  /** A method of four parameters that has a result. */
  @FunctionalInterface
  public interface Of4<A, B, C, D, R> extends Void4<A, B, C, D> {
    R call(A a, B b, C c, D d);

    @Override
    default void run(A a, B b, C c, D d) {
      call(a, b, c, d);
    }
  }

  /** A method of five parameters that may be {@code void}. */
  @FunctionalInterface
  public interface Void5<A, B, C, D, E> extends Serializable {
    void run(A a, B b, C c, D d, E e);
  }

  /** A method of five parameters that has a result. */
  @FunctionalInterface
  public interface Of5<A, B, C, D, E, R> extends Void5<A, B, C, D, E> {
    R call(A a, B b, C c, D d, E e);

    @Override
    default void run(A a, B b, C c, D d, E e) {
      call(a, b, c, d, e);
    }
  }

  /** A method of six parameters that may be {@code void}. */
  @FunctionalInterface
  public interface Void6<A, B, C, D, E, F> extends Serializable {
    void run(A a, B b, C c, D d, E e, F f);
  }

  /** A method of six parameters that has a result. */
  @FunctionalInterface
  public interface Of6<A, B, C, D, E, F, R> extends Void6<A, B, C, D, E, F> {
    R call(A a, B b, C c, D d, E e, F f);

    @Override
    default void run(A a, B b, C c, D d, E e, F f) {
      call(a, b, c, d, e, f);
    }
  }

  /** A method of seven parameters that may be {@code void}. */
  @FunctionalInterface
  public interface Void7<A, B, C, D, E, F, G> extends Serializable {
    void run(A a, B b, C c, D d, E e, F f, G g);
  }

  /** A method of seven parameters that has a result. */
  @FunctionalInterface
  public interface Of7<A, B, C, D, E, F, G, R> extends Void7<A, B, C, D, E, F, G> {
    R call(A a, B b, C c, D d, E e, F f, G g);

    @Override
    default void run(A a, B b, C c, D d, E e, F f, G g) {
      call(a, b, c, d, e, f, g);
    }
  }

  /**
   * A method of a raw {@code Set} or {@code Map}, as in {@code Set::size}. Javac infers nothing
   * from such a reference, so it is offered parameters that are both. It extends {@link Of1} only
   * so that javac prefers it.
   */
  @FunctionalInterface
  public interface OfRaw1<M extends Object & Map<Object, Object>> extends Of1<Unit, Unit> {
    void onRaw(M a);

    @Override
    default Unit call(Unit a) {
      return Unit.UNIT;
    }
  }

  /** Like {@link OfRaw1}, with two parameters. */
  @FunctionalInterface
  public interface OfRaw2<M extends Object & Map<Object, Object>> extends Of2<Unit, Unit, Unit> {
    void onRaw(M a, M b);

    @Override
    default Unit call(Unit a, Unit b) {
      return Unit.UNIT;
    }
  }

  /** Like {@link OfRaw1}, with three parameters. */
  @FunctionalInterface
  public interface OfRaw3<M extends Object & Map<Object, Object>>
      extends Of3<Unit, Unit, Unit, Unit> {
    void onRaw(M a, M b, M c);

    @Override
    default Unit call(Unit a, Unit b, Unit c) {
      return Unit.UNIT;
    }
  }
}
