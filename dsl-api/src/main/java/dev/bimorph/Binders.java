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
}
