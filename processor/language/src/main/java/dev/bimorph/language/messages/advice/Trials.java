package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Infers a changed copy of one member of a faulty group, so that advice is given only if it works.
 */
final class Trials {
  /** All the trials for one error share so many steps. */
  private static final long STEPS = 10 * Limits.HINT_BUDGET;

  private final Library library;
  private final Settings settings;
  private final List<DefinitionToType> group;
  private final int index;
  private final Budget budget = new Budget(STEPS);
  private boolean isExhausted;

  Trials(Library library, List<Definition> group, int index) {
    this.library = library;
    this.settings = group.get(index).settings();
    this.group = GroupInference.goals(group, true);
    this.index = index;
  }

  Library library() {
    return library;
  }

  Expr term() {
    return group.get(index).term();
  }

  /** The largest subterm that stands just there, or null. */
  @Nullable Expr partAt(Span place) {
    return partAt(term(), place);
  }

  private static @Nullable Expr partAt(Expr term, Span place) {
    return term.span().equals(place)
            && !(term instanceof Expr.Lam lambda && lambda.parameter().name().equals("_"))
        ? term
        : Exprs.children(term).stream()
            .map(child -> partAt(child, place))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /**
   * What the definition's own system makes of it with one part replaced; null once the steps are
   * spent.
   */
  @Nullable SystemOutcome replacing(Expr part, Expr replacement) {
    IdentityHashMap<Expr, Expr> replacements = new IdentityHashMap<>();
    replacements.put(part, replacement);
    return replacing(replacements);
  }

  @Nullable SystemOutcome replacing(IdentityHashMap<Expr, Expr> replacements) {
    if (isExhausted) {
      return null;
    }
    List<DefinitionToType> members = new ArrayList<>(group);
    members.set(index, group.get(index).with(Exprs.replace(term(), replacements)));
    SystemOutcome outcome =
        SystemOutcome.of(library, settings, settings.system(), members, index, budget);
    isExhausted = outcome.problem() instanceof Problem.OutOfBudget;
    return outcome;
  }
}
