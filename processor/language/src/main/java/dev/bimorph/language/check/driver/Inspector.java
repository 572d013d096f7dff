package dev.bimorph.language.check.driver;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.DefinitionGraph;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.coverage.Coverage;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.advice.PartialTyping;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Infers checked definitions again for a reader: in other systems, step by step, or in spite of
 * their faults.
 */
public final class Inspector {
  /** A table tries all the other systems, and any of them may run out. */
  private static final int TABLE_BUDGET_DIVISOR = 10;

  private final Library library;
  private final Checker checker;

  Inspector(Library library, Checker checker) {
    this.library = library;
    this.checker = checker;
  }

  /** What every system makes of each definition that could be read, without declared types. */
  public Map<Binder, List<SystemOutcome>> inEverySystem(List<Definition> definitions) {
    Map<Binder, List<SystemOutcome>> outcomes = new HashMap<>();
    for (List<Definition> group :
        DefinitionGraph.of(definitions.stream().filter(d -> d.term() != null).toList())) {
      Settings settings = group.get(0).settings();
      for (TypeSystem system :
          checker.usesFaulty(group) ? new TypeSystem[0] : TypeSystem.values()) {
        List<SystemOutcome> each =
            asInABuild(
                group,
                system,
                system == settings.system() ? checker.budgetFor(group) : smallBudgetFor(group));
        for (int i = 0; i < group.size(); i++) {
          outcomes
              .computeIfAbsent(group.get(i).binder(), name -> new ArrayList<>())
              .add(each.get(i));
        }
      }
    }
    return outcomes;
  }

  /**
   * A system gives no type if it lacks the references that are asked for, or if an arm is missing.
   */
  private List<SystemOutcome> asInABuild(List<Definition> group, TypeSystem system, Budget budget) {
    Definition first = group.get(0);
    try {
      return Rejection.contain(
          first.span(),
          () -> {
            DefinitionGraph.requireReferences(first, system);
            TypedGroup core =
                new GroupInference(library, first.settings(), system, budget)
                    .run(GroupInference.goals(group, false))
                    .checked()
                    .core();
            core.bindings()
                .forEach(each -> Coverage.check(each.definition(), checker.budgetFor(group)));
            return core.published().stream()
                .map(member -> new SystemOutcome(system, member.typing(), null))
                .toList();
          });
    } catch (Rejection rejection) {
      return Collections.nCopies(
          group.size(), new SystemOutcome(system, null, rejection.problem()));
    }
  }

  private Budget smallBudgetFor(List<Definition> group) {
    Budget whole = checker.budgetFor(group);
    return whole.renewed(whole.steps() / TABLE_BUDGET_DIVISOR);
  }

  /** Infers a definition that stands alone, and writes down what its engine does. */
  public Trace trace(Definition definition) {
    List<Definition> group = List.of(definition);
    return new GroupInference(
            library,
            definition.settings(),
            definition.settings().system(),
            checker.budgetFor(group))
        .traced(GroupInference.goals(group, true));
  }

  /**
   * The core of a definition, for the types of its parts. That of a faulty one leaves its faults
   * out, and is null if that fails.
   */
  public @Nullable TypedGroup coreToShow(Verdict verdict) {
    Definition definition = verdict.definition();
    if (verdict instanceof Verdict.Accepted accepted) {
      return accepted.group().core();
    }
    return definition.term() == null
        ? null
        : PartialTyping.of(library, definition, smallBudgetFor(List.of(definition)));
  }
}
