package dev.bimorph.language.infer.rank2;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.explain.theta.Lambda;
import dev.bimorph.language.explain.theta.Lambda.Abstraction;
import dev.bimorph.language.explain.theta.Lambda.Application;
import dev.bimorph.language.explain.theta.Lambda.Primitive;
import dev.bimorph.language.explain.theta.Lambda.Variable;
import dev.bimorph.language.explain.theta.Theta;
import dev.bimorph.language.explain.theta.Translation;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Kfoury and Wells, Algorithm 6.6, and on top of it our choice of the parameters' types. */
final class KfouryWells {
  /** An acyclic instance of semi-unification, whose inequalities arrive column by column. */
  interface Instance {
    void lessOrEqual(PlainType tau, PlainType mu);

    default void equal(PlainType tau, PlainType mu) {
      PlainType alpha = PlainType.variable();
      lessOrEqual(PlainType.arrow(alpha, alpha), PlainType.arrow(tau, mu));
    }

    /** What the most general solution makes of a type; throws {@link Substitution.NoSolution}. */
    Type solutionOf(PlainType type);
  }

  private final Instance instance;

  /** The type of each polymorphic variable, as the present column sees it. */
  private final Map<Variable, PlainType> beta = new LinkedHashMap<>();

  private final Map<Variable, PlainType> gamma = new HashMap<>();

  private KfouryWells(Instance instance) {
    this.instance = instance;
  }

  static Optional<String> typeOf(Expr term) {
    return typeOf(term, AcyclicSemiUnification::new);
  }

  /** Each parameter in turn is simple if it can be, and otherwise has {@code forall a. a}. */
  static Optional<String> typeOf(Expr term, Supplier<Instance> instances) {
    Lambda m;
    try {
      m = Theta.normalForm(Translation.of(term, Map.of()).labelled());
    } catch (Rejection patternsDisagree) {
      return Optional.empty();
    }
    List<Variable> parameters = m.act();
    List<Variable> simple = new ArrayList<>();
    Optional<Type> best = new KfouryWells(instances.get()).typeWith(m, parameters, simple);
    for (int i = 0; i < parameters.size() && best.isPresent(); i++) {
      simple.add(parameters.get(i));
      Optional<Type> simpler = new KfouryWells(instances.get()).typeWith(m, parameters, simple);
      if (simpler.isPresent()) {
        best = simpler;
      } else {
        simple.remove(parameters.get(i));
      }
    }
    return best.map(Type::toString);
  }

  /** The paper's parameters have closed types, so a simple one moves inside and gets label 3. */
  private Optional<Type> typeWith(Lambda m, List<Variable> all, List<Variable> simple) {
    Lambda body = m;
    for (Variable x : all) {
      body = ((Abstraction) body).body();
      if (!simple.contains(x)) {
        beta.put(x, PlainType.variable());
      }
    }
    for (int i = simple.size() - 1; i >= 0; i--) {
      body = new Abstraction(3, simple.get(i), body);
    }
    PlainType delta = columns(Theta.normalForm(body));
    try {
      Type rest = instance.solutionOf(delta);
      List<Type> types = new ArrayList<>();
      for (Variable x : all) {
        Type a = Type.variable();
        types.add(simple.contains(x) ? rest.part(0) : Type.forall(List.of(a), a));
        rest = simple.contains(x) ? rest.part(1) : rest;
      }
      return Optional.of(Type.arrows(types, rest));
    } catch (Substitution.NoSolution untypable) {
      return Optional.empty();
    }
  }

  /** One column for the argument of each redex, and a last one for the body. */
  private PlainType columns(Lambda m) {
    Optional<Theta.Redex> redex = Theta.Redex.at(m);
    if (redex.isEmpty()) {
      return delta(m);
    }
    PlainType argument = delta(redex.get().argument());
    beta.replaceAll(
        (x, earlier) -> {
          PlainType later = PlainType.variable();
          instance.lessOrEqual(earlier, later);
          return later;
        });
    beta.put(redex.get().x(), PlainType.variable());
    instance.equal(beta.get(redex.get().x()), argument);
    return columns(redex.get().body());
  }

  private PlainType delta(Lambda n) {
    PlainType delta = PlainType.variable();
    if (n instanceof Primitive c) {
      instance.lessOrEqual(PlainType.read(c.type(), new HashMap<>()), delta);
    } else if (n instanceof Application m) {
      instance.equal(delta(m.function()), PlainType.arrow(delta(m.argument()), delta));
    } else if (n instanceof Abstraction m) {
      assertWithMessage("the label inside a normal form, Lemma 5.2").that(m.label()).isEqualTo(3);
      gamma.put(m.x(), PlainType.variable());
      instance.equal(PlainType.arrow(gamma.get(m.x()), delta(m.body())), delta);
    } else if (beta.containsKey((Variable) n)) {
      instance.lessOrEqual(beta.get((Variable) n), delta);
    } else {
      instance.equal(gamma.get((Variable) n), delta);
    }
    return delta;
  }
}
