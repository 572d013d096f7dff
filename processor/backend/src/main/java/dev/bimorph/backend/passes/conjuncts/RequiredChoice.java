package dev.bimorph.backend.passes.conjuncts;

import dev.bimorph.backend.passes.conjuncts.SplitNames.Conjunct;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.List;

/**
 * A use needs the value of a definition at this choice of conjuncts, so it must be evaluated at
 * that choice.
 */
record RequiredChoice(Binder definition, List<Conjunct> choice) {
  /**
   * The same demand seen from outside a definition whose {@code parameters} are given {@code
   * arguments}.
   */
  RequiredChoice outside(List<Conjunct> parameters, List<Conjunct> arguments) {
    return new RequiredChoice(
        definition,
        choice.stream()
            .map(each -> parameters.contains(each) ? arguments.get(parameters.indexOf(each)) : each)
            .toList());
  }
}
