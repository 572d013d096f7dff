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
}
