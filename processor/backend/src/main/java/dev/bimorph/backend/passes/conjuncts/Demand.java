package dev.bimorph.backend.passes.conjuncts;

import dev.bimorph.backend.passes.conjuncts.SplitNames.Conjunct;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.List;

/** Some use wants the value of a definition with parameters for this choice of arguments. */
record Demand(Binder definition, List<Conjunct> choice) {
  /**
   * The same demand seen from outside a definition whose {@code parameters} are given {@code
   * arguments}.
   */
  Demand outside(List<Conjunct> parameters, List<Conjunct> arguments) {
    return new Demand(
        definition,
        choice.stream()
            .map(each -> parameters.contains(each) ? arguments.get(parameters.indexOf(each)) : each)
            .toList());
  }
}
