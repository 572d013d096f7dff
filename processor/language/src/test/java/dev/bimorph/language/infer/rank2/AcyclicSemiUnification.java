package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Kfoury and Wells, Algorithm 6.4, for any constructors. It ends on an acyclic instance. */
final class AcyclicSemiUnification implements KfouryWells.Instance {
  private record Inequality(PlainType tau, PlainType mu) {}

  private final List<Inequality> inequalities = new ArrayList<>();
  private final Substitution s = new Substitution();

  @Override
  public void lessOrEqual(PlainType tau, PlainType mu) {
    inequalities.add(new Inequality(tau, mu));
  }

  /** Reduces redexes until there are none. */
  @Override
  public Type solutionOf(PlainType type) {
    int before;
    do {
      before = s.size();
      inequalities.forEach(each -> reduce(s.apply(each.tau()), each.mu(), new HashMap<>()));
    } while (s.size() > before);
    return s.apply(type).write(new HashMap<>());
  }

  /** Follows one path on both sides. {@code met} is what each variable on the left has faced. */
  private void reduce(PlainType tau, PlainType right, Map<PlainType, PlainType> met) {
    PlainType mu = s.apply(right);
    if (tau.isVariable()) {
      s.unify(met.computeIfAbsent(tau, unused -> mu), mu); // redex II
    } else if (mu.isVariable()) {
      s.unify(mu, tau.replacing(PlainType.freshNames())); // redex I
    } else if (tau.head().equals(mu.head())) {
      for (int i = 0; i < tau.parts().size(); i++) {
        reduce(tau.part(i), mu.part(i), met);
      }
    } else {
      throw new Substitution.NoSolution();
    }
  }
}
