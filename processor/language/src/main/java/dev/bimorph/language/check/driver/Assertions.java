package dev.bimorph.language.check.driver;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.DefinitionErrors;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds definitions to their {@code @Untypable}. Only a verdict of untypable satisfies it; running
 * out of a bound does not.
 */
final class Assertions {
  private final Library library;
  private final Set<Binder> untypable = new HashSet<>();

  Assertions(Library library) {
    this.library = library;
  }

  /** Whether a definition has turned out to have no type, as it asserts. */
  boolean hasNoType(Binder definition) {
    return untypable.contains(definition);
  }

  void requireTypedCallees(List<Definition> group) {
    for (Definition member : group) {
      for (Expr.Var use : member.uses()) {
        if (hasNoType(use.binder())) {
          throw DefinitionErrors.usesUntypable(use.span(), use.binder().name());
        }
      }
    }
  }

  /** {@code own} is the member's typing in its own system, or null if it has none there. */
  void require(List<Definition> group, int index, @Nullable Typing own, Budget budget) {
    Definition member = group.get(index);
    for (TypeSystem system : member.settings().untypableIn()) {
      SystemOutcome outcome =
          system == member.settings().system()
              ? new SystemOutcome(system, own, null)
              : SystemOutcome.of(
                  library,
                  member.settings(),
                  system,
                  GroupInference.goals(group, false),
                  index,
                  budget.renewed(budget.steps()));
      Problem problem = outcome.problem();
      if (outcome.typing() != null) {
        throw new Rejection(new Problem.HasType(member.span(), system, outcome.typing()));
      } else if (problem != null && problem.code() != Code.UNTYPABLE) {
        throw new Rejection(new Problem.Unproven(member.span(), system, problem));
      }
    }
  }

  /** For a member that asserts to have no type in its own system, and has none. */
  Verdict confirmed(List<Definition> group, int index, Problem why, Budget budget) {
    Definition member = group.get(index);
    try {
      require(group, index, null, budget);
      untypable.add(member.binder());
      return new Verdict.AsAsserted(member, why);
    } catch (Rejection rejection) {
      return Verdict.Refused.of(member, rejection.problem());
    }
  }
}
