package dev.bimorph;

/**
 * The Java lambdas that bind names in fluent terms. Write them in place, as in {@code lam((x, y) ->
 * x)}: the processor reads their source and never runs them.
 */
public final class Binders {
  private Binders() {}

  /** Binds one name. */
  @FunctionalInterface
  public interface Of1<R> {
    R body(Term a);
  }

  /** Binds two names. */
  @FunctionalInterface
  public interface Of2<R> {
    R body(Term a, Term b);
  }

  /** Binds three names. */
  @FunctionalInterface
  public interface Of3<R> {
    R body(Term a, Term b, Term c);
  }

  /** Binds four names. */
  @FunctionalInterface
  public interface Of4<R> {
    R body(Term a, Term b, Term c, Term d);
  }

  /** Binds five names. */
  @FunctionalInterface
  public interface Of5<R> {
    R body(Term a, Term b, Term c, Term d, Term e);
  }

  /** Binds six names. */
  @FunctionalInterface
  public interface Of6<R> {
    R body(Term a, Term b, Term c, Term d, Term e, Term f);
  }

  /** Binds seven names, for a wide record. */
  @FunctionalInterface
  public interface Of7<R> {
    R body(Term a, Term b, Term c, Term d, Term e, Term f, Term g);
  }

  /** Binds eight names, for a wide record. */
  @FunctionalInterface
  public interface Of8<R> {
    R body(Term a, Term b, Term c, Term d, Term e, Term f, Term g, Term h);
  }

  /** Binds nine names, for a wide record. */
  @FunctionalInterface
  public interface Of9<R> {
    R body(Term a, Term b, Term c, Term d, Term e, Term f, Term g, Term h, Term i);
  }

  /** Binds ten names, for a wide record. */
  @FunctionalInterface
  public interface Of10<R> {
    R body(Term a, Term b, Term c, Term d, Term e, Term f, Term g, Term h, Term i, Term j);
  }

  /** Binds eleven names, for a wide record. */
  @FunctionalInterface
  public interface Of11<R> {
    R body(Term a, Term b, Term c, Term d, Term e, Term f, Term g, Term h, Term i, Term j, Term k);
  }

  /** Binds twelve names, for a wide record. */
  @FunctionalInterface
  public interface Of12<R> {
    R body(
        Term a,
        Term b,
        Term c,
        Term d,
        Term e,
        Term f,
        Term g,
        Term h,
        Term i,
        Term j,
        Term k,
        Term l);
  }

  /** Binds the element of a list, as in {@code xs.map(x -> x.times(2))}. */
  @FunctionalInterface
  public interface Element extends Methods.Of1<Term, Object> {}

  /**
   * Binds what a fold has so far and the next element, as in {@code xs.fold(0, (sum, x) ->
   * sum.plus(x))}.
   */
  @FunctionalInterface
  public interface Step extends Methods.Of2<Term, Term, Object> {}
}
