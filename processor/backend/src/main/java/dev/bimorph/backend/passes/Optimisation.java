package dev.bimorph.backend.passes;

import dev.bimorph.backend.passes.conjuncts.ConjunctPassing;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Rejection;
import java.util.List;

/** A rewrite of the core that changes only how fast it runs, and so can be left out. */
public interface Optimisation {
  /** Whether this subterm may be rewritten. A group without one is not copied or checked again. */
  boolean appliesTo(Core subterm);

  Core rewrite(Core definition);

  /**
   * Rewrites a group, and has the kernel check the result. If either fails, users get the slower
   * code. Under {@code -ea}, as in the tests, that is an error.
   */
  default CheckedGroup run(CheckedGroup group) {
    TypedGroup core = group.core();
    // Lowering tells the subterms of a definition with conjuncts apart by identity.
    if (ConjunctPassing.appliesTo(core)
        || core.bindings().stream().noneMatch(each -> appliesWithin(each.definition()))) {
      return group;
    }
    try {
      return Rejection.contain(
          core.bindings().get(0).definition().span(),
          () -> {
            List<Binding> rewritten =
                core.bindings().stream()
                    .map(each -> each.with(rewrite(each.definition())))
                    .toList();
            return CheckedGroup.of(
                new TypedGroup(rewritten, core.published()),
                group.premises(),
                getClass().getSimpleName());
          });
    } catch (Rejection refused) {
      if (Optimisation.class.desiredAssertionStatus()
          && refused.problem().code() == Code.INTERNAL) {
        throw refused;
      }
      return group;
    }
  }

  default boolean appliesWithin(Core term) {
    if (appliesTo(term)) {
      return true;
    }
    for (Core child : term instanceof Core.Variable ? List.<Core>of() : Cores.children(term)) {
      if (appliesWithin(child)) {
        return true;
      }
    }
    return false;
  }
}
