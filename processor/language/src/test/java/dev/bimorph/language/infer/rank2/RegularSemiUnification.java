package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Regular solutions of acyclic semi-unification: Kfoury and Pericas-Geertsen, Lemma 5.2, which
 * gives no solver. By Definition 5.1 only the column before it can bind the variables of a left
 * side. So, from the first column to the last, each left side is final when it is reached, and its
 * inequality holds just if a copy of it unifies with the right side.
 */
final class RegularSemiUnification implements KfouryWells.Instance {
  private record Inequality(PlainType t, PlainType u) {}

  private final List<Inequality> inequalities = new ArrayList<>();

  @Override
  public void lessOrEqual(PlainType t, PlainType u) {
    inequalities.add(new Inequality(t, u));
  }

  @Override
  public Type solutionOf(PlainType type) {
    RegularSubstitution s = new RegularSubstitution();
    inequalities.forEach(each -> s.unify(s.copy(each.t(), variable -> true), each.u()));
    return s.write(type);
  }
}
