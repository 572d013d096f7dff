package dev.bimorph.language.check;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.choose.Chooser;
import dev.bimorph.language.choose.KnownForms;
import dev.bimorph.language.core.coverage.Coverage;
import dev.bimorph.language.core.kernel.Premises;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.link.Closures;
import dev.bimorph.language.infer.link.Links;
import dev.bimorph.language.infer.link.OpenGroup;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Types a definition or a recursive group in one system: its choices, its inference, and the
 * kernel's check.
 */
public final class GroupInference {
  /**
   * The kernel's steps are cheaper than an engine's, and it walks some types that an engine skips.
   */
  private static final int KERNEL_STEPS_PER_STEP = 4;

  private final Library library;
  private final TypeSystem system;
  private final SystemRules rules;
  private final Settings settings;
  private final boolean imperative;
  private final Budget budget;

  /** What was admitted for each core that an engine has returned. */
  private final IdentityHashMap<TypedGroup, Admission> admissions = new IdentityHashMap<>(2);

  /**
   * A group that has a type.
   *
   * @param mayWarn whether it has anything for {@link JavaWarnings} to look at
   * @param maySlip the same for {@link JavaSlips} and {@link Comparisons}
   */
  public record Typed(CheckedGroup checked, boolean mayWarn, boolean maySlip) {}

  public GroupInference(Library library, Settings settings, TypeSystem system, Budget budget) {
    this.library = library;
    this.system = system;
    this.rules = Systems.rulesOf(system);
    this.settings = settings;
    this.imperative = settings.imperative() && rules.has(SystemRules.Extension.REFERENCES);
    this.budget = budget;
  }

  public static List<DefinitionToType> goals(List<Definition> group, boolean withDeclaredTypes) {
    List<DefinitionToType> goals = new ArrayList<>(group.size());
    for (Definition definition : group) {
      goals.add(
          new DefinitionToType(
              definition.binder(),
              requireNonNull(definition.term()),
              withDeclaredTypes ? definition.declared() : null,
              definition.java()));
    }
    return goals;
  }

  /** Throws a rejection if the group has no type here, or if the budget runs out. */
  public Typed run(List<DefinitionToType> group) {
    try {
      TypedGroup core = new Chooser(library, rules, imperative, this::infer).settle(group, budget);
      Admission admission = requireNonNull(admissions.get(core));
      if (admission.matchesIndex) {
        // The kernel insists on the arms that an index allows, and a missing one is the user's
        // error.
        core.bindings().forEach(binding -> Coverage.check(binding.definition(), budget));
      }
      return new Typed(checked(core), admission.mayWarn, admission.maySlip);
    } catch (Budget.Exhausted exhausted) {
      throw new Rejection(
          new Problem.OutOfBudget(Code.LIMIT, group.get(0).term().span(), budget.steps()));
    }
  }

  /**
   * The general versions of a group, whose members are named as those will be; null if it leaves
   * nothing open, or if this system cannot type them.
   */
  public @Nullable CheckedGroup general(List<DefinitionToType> group) {
    try {
      List<DefinitionToType> general =
          new Chooser(library, rules, imperative, this::infer).generalise(group, budget);
      return general.isEmpty() ? null : checked(infer(general, false, budget));
    } catch (Rejection | Budget.Exhausted none) {
      return null;
    }
  }

  /** The core of terms in which every choice has been made. */
  public Typed settled(List<DefinitionToType> group) {
    return new Typed(checked(infer(group, false, budget)), false, false);
  }

  private CheckedGroup checked(TypedGroup core) {
    return CheckedGroup.of(core, premises(requireNonNull(admissions.get(core))), system.name());
  }

  public Chooser.Undecided withoutDefaults(List<DefinitionToType> group, int member) {
    return new Chooser(library, rules, imperative, this::infer)
        .withoutDefaults(group, member, budget);
  }

  /**
   * Types a group as {@link #run} does, and returns the trace of the inference that had the last
   * word.
   */
  public Trace traced(List<DefinitionToType> group) {
    IdentityHashMap<Object, Trace> byOutcome = new IdentityHashMap<>();
    Chooser.Inference tracing =
        (goals, isTentative, steps) -> {
          Trace trace = Trace.recording();
          byOutcome.put(this, trace);
          try {
            TypedGroup core = infer(goals, isTentative, steps, trace);
            byOutcome.put(core, trace);
            return core;
          } catch (Rejection rejection) {
            byOutcome.put(rejection.problem().withoutNotes(), trace);
            throw rejection;
          }
        };
    Object outcome;
    try {
      outcome =
          Rejection.contain(
              group.get(0).term().span(),
              () -> new Chooser(library, rules, imperative, tracing).settle(group, budget));
    } catch (Rejection rejection) {
      outcome = rejection.problem().withoutNotes();
    }
    return byOutcome.getOrDefault(outcome, byOutcome.getOrDefault(this, Trace.OFF));
  }

  private TypedGroup infer(List<DefinitionToType> group, boolean isTentative, Budget steps) {
    return infer(group, isTentative, steps, Trace.OFF);
  }

  private TypedGroup infer(
      List<DefinitionToType> written, boolean isTentative, Budget steps, Trace trace) {
    Admission admission = new Admission(library, system, imperative, steps);
    admission.admit(written);
    List<DefinitionToType> group =
        admission.matchesFamily ? KnownForms.withNarrowFamilies(written, library) : written;
    OpenGroup open =
        admission.hasFreeVariables ? Links.resolve(group, library, steps) : OpenGroup.closed(group);
    List<DefinitionToType> prepared = new ArrayList<>();
    for (DefinitionToType goal : open.goals()) {
      // A field that names only itself is a `rec`.
      Expr term =
          group.size() == 1 && admission.namesAMember
              ? new Expr.Rec(goal.term().span(), goal.binder(), goal.term())
              : goal.term();
      prepared.add(
          new DefinitionToType(
              goal.binder(),
              term,
              admitted(goal.declared(), open.namesFreeIn(prepared.size()), steps),
              goal.java()));
    }
    TypedGroup core = infer(open.with(prepared), admission, isTentative, steps, trace);
    // A term without any type is Untypable whatever is declared, so this comes last.
    for (int i = 0; i < group.size(); i++) {
      Declared declared = group.get(i).declared();
      if (declared != null && prepared.get(i).declared() == null) {
        throw declared.fails(
            core.published().get(i).typing(),
            declared.typing().free().equals(open.namesFreeIn(i))
                ? Problem.DeclarationFails.Reason.OUTSIDE_THE_SYSTEM
                : Problem.DeclarationFails.Reason.OTHER_FREE_VARIABLES);
      }
    }
    if (!isTentative) {
      admissions.put(core, admission);
    }
    return core;
  }

  /**
   * If a value restriction that nobody asked for is what refuses the group, the error says where it
   * came from.
   */
  private TypedGroup infer(
      OpenGroup group, Admission admission, boolean isTentative, Budget steps, Trace trace) {
    try {
      return Closures.infer(
          rules,
          group,
          new InferenceContext(
              admission.definitions,
              settings.iterations(),
              admission.isImperative(),
              isTentative,
              steps,
              trace));
    } catch (Rejection rejection) {
      if (imperative || admission.state == null) {
        throw rejection;
      }
      try {
        Closures.infer(
            rules,
            group,
            new InferenceContext(
                admission.definitions,
                settings.iterations(),
                false,
                isTentative,
                steps,
                Trace.OFF));
      } catch (Rejection evenIfPure) {
        throw rejection;
      }
      throw rejection.noting(admission.state);
    }
  }

  private @Nullable Declared admitted(
      @Nullable Declared declared, List<String> free, Budget steps) {
    Typing typing =
        declared == null || !declared.typing().free().equals(free)
            ? null
            : rules.admit(declared.typing(), steps);
    return typing == null
        ? null
        : new Declared(typing, requireNonNull(declared).span(), declared.mutableClasses());
  }

  private Premises premises(Admission admission) {
    return new Premises(
        admission.definitions,
        admission.isImperative(),
        admission.mutableClasses,
        KERNEL_STEPS_PER_STEP * Math.max(budget.steps(), Limits.DEFAULT_BUDGET));
  }
}
