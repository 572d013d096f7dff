package dev.bimorph.language.explain.theta;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.explain.theta.Lambda.Abstraction;
import dev.bimorph.language.explain.theta.Lambda.Application;
import dev.bimorph.language.explain.theta.Lambda.Primitive;
import dev.bimorph.language.explain.theta.Lambda.Variable;
import java.util.List;
import java.util.Optional;

/** Kfoury and Wells, Definition 5.1: hoists every redex of a labelled term to the top. */
public final class Theta {
  /** {@code (lambda1 x. body) argument}. */
  public record Redex(Variable x, Lambda body, Lambda argument) {
    public static Optional<Redex> at(Lambda term) {
      return term instanceof Application m
              && m.function() instanceof Abstraction f
              && f.label() == 1
          ? Optional.of(new Redex(f.x(), f.body(), m.argument()))
          : Optional.empty();
    }

    Lambda around(Lambda newBody) {
      return new Application(new Abstraction(1, x, newBody), argument);
    }
  }

  private Theta() {}

  public static Lambda normalForm(Lambda term) {
    Lambda m = term.mapParts(Theta::normalForm);
    return step(m).map(Theta::normalForm).orElse(m);
  }

  private static Optional<Lambda> step(Lambda term) {
    if (term instanceof Application m) {
      return theta1(m).or(() -> theta3(m)).or(() -> theta4(m));
    }
    return term instanceof Abstraction m && m.label() == 3
        ? Redex.at(m.body()).map(redex -> theta2(m.x(), redex))
        : Optional.empty();
  }

  private static Optional<Lambda> theta1(Application m) {
    return Redex.at(m.function()).map(r -> r.around(new Application(r.body(), m.argument())));
  }

  /**
   * As printed, an unused y loses what its argument demands of x, against Lemma 5.7. We keep one
   * use, as an argument that a constant ignores.
   */
  private static Lambda theta2(Variable x, Redex y) {
    Variable v = new Variable(y.x().name);
    Variable w = new Variable(x.name);
    Lambda use = new Application(v, x);
    Type a = Type.variable();
    Lambda first = new Primitive("K", Type.arrows(List.of(a, Type.variable()), a));
    Lambda n =
        y.body().mentions(y.x())
            ? y.body().with(y.x(), use)
            : first.applyTo(List.of(y.body(), use));
    return new Application(
        new Abstraction(1, v, new Abstraction(3, x, n)),
        new Abstraction(3, w, y.argument().with(x, w)));
  }

  private static Optional<Lambda> theta3(Application m) {
    return Redex.at(m.argument()).map(r -> r.around(new Application(m.function(), r.body())));
  }

  private static Optional<Lambda> theta4(Application m) {
    return Redex.at(m)
        .flatMap(
            r ->
                r.body() instanceof Abstraction y && y.label() == 2
                    ? Optional.of(new Abstraction(2, y.x(), r.around(y.body())))
                    : Optional.empty());
  }
}
