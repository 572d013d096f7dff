package dev.bimorph;

import java.util.List;
import java.util.function.Function;

/** One of the {@link Binders}, whatever its number of names. */
record Scope<R>(int size, Function<List<Term>, R> body) {
  static <R> Scope<R> constant(R body) {
    return new Scope<>(0, x -> body);
  }

  static <R> Scope<R> of1(Binders.Of1<R> f) {
    return new Scope<>(1, x -> f.body(x.get(0)));
  }

  static <R> Scope<R> of2(Binders.Of2<R> f) {
    return new Scope<>(2, x -> f.body(x.get(0), x.get(1)));
  }

  static <R> Scope<R> of3(Binders.Of3<R> f) {
    return new Scope<>(3, x -> f.body(x.get(0), x.get(1), x.get(2)));
  }

  static <R> Scope<R> of4(Binders.Of4<R> f) {
    return new Scope<>(4, x -> f.body(x.get(0), x.get(1), x.get(2), x.get(3)));
  }

  static <R> Scope<R> of5(Binders.Of5<R> f) {
    return new Scope<>(5, x -> f.body(x.get(0), x.get(1), x.get(2), x.get(3), x.get(4)));
  }

  static <R> Scope<R> of6(Binders.Of6<R> f) {
    return new Scope<>(6, x -> f.body(x.get(0), x.get(1), x.get(2), x.get(3), x.get(4), x.get(5)));
  }

  static <R> Scope<R> of7(Binders.Of7<R> f) {
    return new Scope<>(
        7, x -> f.body(x.get(0), x.get(1), x.get(2), x.get(3), x.get(4), x.get(5), x.get(6)));
  }

  static <R> Scope<R> of8(Binders.Of8<R> f) {
    return new Scope<>(
        8,
        x ->
            f.body(x.get(0), x.get(1), x.get(2), x.get(3), x.get(4), x.get(5), x.get(6), x.get(7)));
  }

  static <R> Scope<R> of9(Binders.Of9<R> f) {
    return new Scope<>(
        9,
        x ->
            f.body(
                x.get(0), x.get(1), x.get(2), x.get(3), x.get(4), x.get(5), x.get(6), x.get(7),
                x.get(8)));
  }

  static <R> Scope<R> of10(Binders.Of10<R> f) {
    return new Scope<>(
        10,
        x ->
            f.body(
                x.get(0), x.get(1), x.get(2), x.get(3), x.get(4), x.get(5), x.get(6), x.get(7),
                x.get(8), x.get(9)));
  }

  static <R> Scope<R> of11(Binders.Of11<R> f) {
    return new Scope<>(
        11,
        x ->
            f.body(
                x.get(0), x.get(1), x.get(2), x.get(3), x.get(4), x.get(5), x.get(6), x.get(7),
                x.get(8), x.get(9), x.get(10)));
  }

  static <R> Scope<R> of12(Binders.Of12<R> f) {
    return new Scope<>(
        12,
        x ->
            f.body(
                x.get(0), x.get(1), x.get(2), x.get(3), x.get(4), x.get(5), x.get(6), x.get(7),
                x.get(8), x.get(9), x.get(10), x.get(11)));
  }
}
