package dev.bimorph.language.check.driver;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Comparisons;
import dev.bimorph.language.check.DefinitionGraph;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.JavaSlips;
import dev.bimorph.language.check.JavaWarnings;
import dev.bimorph.language.check.ParameterNames;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.coverage.Coverage;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Warning;
import dev.bimorph.language.messages.advice.Diagnosis;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.term.Expr.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks definitions, each after those that it names. A faulty one gets exactly one error, and
 * causes none in those that use it.
 */
public final class Checker {
  /** A group's budget grows with it, so that a large one is not refused for its size alone. */
  private static final int MEMBERS_PER_BUDGET = 2_000;

  private final Library library;
  private final Budget budget;

  private boolean hinting = true;
  private final Diagnosis diagnosis;

  /** The errors for holes wait until every definition that might fill one has its type. */
  private final List<Runnable> holes = new ArrayList<>();

  private final Assertions assertions;

  private final Generaliser generaliser;
  private Consumer<List<Verdict>> verdicts = group -> {};
  private Consumer<List<Verdict.Accepted>> generalVersions = group -> {};

  public Checker(Library library, long budget) {
    this(library, new Budget(budget));
  }

  /** Each group gets a budget like this one. */
  public Checker(Library library, Budget budget) {
    this.library = library;
    this.budget = budget;
    this.diagnosis = new Diagnosis(library);
    this.assertions = new Assertions(library);
    this.generaliser = new Generaliser(library);
  }

  /**
   * For a caller that runs the definitions. A group's {@link General} versions are handed on when
   * {@link Library#generalOf} is first asked for them, and so before any group that uses them.
   */
  public Checker withGeneralVersions(Consumer<List<Verdict.Accepted>> receiver) {
    generalVersions = receiver;
    return this;
  }

  /** For a caller that tries the other systems itself. */
  public Checker withoutHints() {
    hinting = false;
    return this;
  }

  /** The verdicts by recursive group, each group after those that it uses. */
  public List<List<Verdict>> check(List<Definition> definitions) {
    List<List<Verdict>> all = new ArrayList<>();
    check(definitions, all::add);
    return all;
  }

  /**
   * Hands each group on as soon as it is checked, so that a core which nobody needs is not kept.
   */
  public void check(List<Definition> definitions, Consumer<List<Verdict>> receiver) {
    verdicts = receiver;
    List<Definition> readable = new ArrayList<>();
    for (Definition definition : definitions) {
      if (definition.term() == null) {
        refuse(Verdict.Refused.of(definition, requireNonNull(definition.unreadable())));
      } else {

        readable.add(definition);
      }
    }
    checkAll(readable);
    holes.forEach(Runnable::run);
    holes.clear();
  }

  public Inspector inspector() {
    return new Inspector(library, this);
  }

  private void checkAll(List<Definition> definitions) {
    for (List<Definition> group : DefinitionGraph.of(definitions)) {
      checkGroup(group);
    }
  }

  private void checkGroup(List<Definition> group) {
    boolean blocked = usesFaulty(group);
    try {
      verdicts.accept(Rejection.contain(group.get(0).span(), () -> accepted(group, blocked)));
    } catch (Rejection rejection) {
      failed(group, rejection.problem(), blocked);
    }
  }

  boolean usesFaulty(List<Definition> group) {
    for (Var use : DefinitionGraph.usesOutside(group)) {
      if (library.exportOf(use.binder()) == null && !assertions.hasNoType(use.binder())) {
        return true;
      }
    }
    return false;
  }

  private List<Verdict> accepted(List<Definition> group, boolean blocked) {
    Settings settings = group.get(0).settings();
    DefinitionGraph.requireCoherent(group);
    assertions.requireTypedCallees(group);
    GroupInference inference =
        new GroupInference(library, settings, settings.system(), budgetFor(group));
    GroupInference.Typed typed;
    List<Verdict.Accepted> versions = List.of();
    try {
      typed = inference.run(GroupInference.goals(group, !settings.assertsUntypable()));
    } catch (Rejection atDefaults) {
      versions =
          blocked || !mayNeedGeneralVersion(group, atDefaults.problem())
              ? versions
              : generaliser.versionsOf(group, false, budgetFor(group));
      typed = asInstances(group, versions, atDefaults);
    }
    List<Verdict> accepted = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Definition member = group.get(i);
      Core term = typed.checked().core().bindingOf(member.binder()).definition();
      Typing typing = typed.checked().typingOf(i);
      if (!blocked) {
        assertions.require(group, i, typing, budgetFor(group));
      }
      List<Warning> warnings =
          versions.isEmpty()
              ? inspect(typed, member, member.binder(), budgetFor(group))
              : inspect(
                  new GroupInference.Typed(versions.get(i).group(), true, true),
                  member,
                  versions.get(i).definition().binder(),
                  budgetFor(group));
      Export export =
          new Export(
              settings.system(),
              typed.checked().premises().imperative(),
              typing,
              ParameterNames.of(term, typing.free().size(), library));
      accepted.add(
          blocked
              ? new Verdict.Blocked(member)
              : new Verdict.Accepted(member, export, typed.checked(), warnings));
    }
    for (Verdict verdict : accepted) {
      if (verdict instanceof Verdict.Accepted member) {
        library.add(member.definition().binder(), member.export());
        diagnosis.noteTyped(member.definition().binder(), group);
      }
    }
    if (!versions.isEmpty()) {
      publish(group, versions);
    } else if (!blocked && mayLeaveOpen(accepted)) {
      Runnable search = () -> publish(group, generaliser.versionsOf(group, true, budgetFor(group)));
      group.forEach(member -> library.addGeneralLater(member.binder(), search));
    }
    return accepted;
  }

  /** Refuses what the types show to be a slip, and returns the warnings. */
  private List<Warning> inspect(
      GroupInference.Typed typed, Definition member, Binder name, Budget steps) {
    Core term = typed.checked().core().bindingOf(name).definition();
    if (typed.maySlip()) {
      Comparisons.refuseOnCode(term, library);
      JavaSlips.refuse(term);
    }
    List<Warning> warnings = new ArrayList<>(0);
    Coverage.check(term, steps).forEach(pattern -> warnings.add(Warning.unreachableArm(pattern)));
    if (typed.mayWarn()) {
      warnings.addAll(JavaWarnings.in(typed.checked().core(), member));
    }
    return warnings;
  }

  /** A declared type says which types are meant. */
  private static boolean mayLeaveOpen(List<Verdict> group) {
    boolean showsDefault = false;
    for (Verdict member : group) {
      if (member.definition().declared() != null) {
        return false;
      }
      showsDefault |= Generaliser.showsDefault(((Verdict.Accepted) member).export().typing());
    }
    return showsDefault;
  }

  private static boolean mayNeedGeneralVersion(List<Definition> group, Problem problem) {
    Definition first = group.get(0);
    return problem.withoutNotes() instanceof Problem.DeclarationFails
        || (problem.code() == Code.UNTYPABLE
            && (group.size() > 1
                || first.uses().stream().anyMatch(use -> use.binder().equals(first.binder()))));
  }

  private GroupInference.Typed asInstances(
      List<Definition> group, List<Verdict.Accepted> versions, Rejection atDefaults) {
    if (versions.isEmpty()) {
      throw atDefaults;
    }
    Settings settings = group.get(0).settings();
    try {
      return new GroupInference(library, settings, settings.system(), budgetFor(group))
          .settled(generaliser.asInstances(group, versions));
    } catch (Rejection | Budget.Exhausted evenSo) {
      throw atDefaults;
    }
  }

  private void publish(List<Definition> group, List<Verdict.Accepted> versions) {
    for (int i = 0; i < versions.size(); i++) {
      library.addGeneral(group.get(i).binder(), versions.get(i).definition().binder());
    }
    if (!versions.isEmpty()) {
      generalVersions.accept(versions);
    }
  }

  private void failed(List<Definition> group, Problem problem, boolean blocked) {
    int index = culprit(group, problem);
    Definition culprit = group.get(index);
    List<Definition> rest = new ArrayList<>(group);
    boolean untypable = problem.code() == Code.UNTYPABLE;
    if (untypable && culprit.settings().assertsUntypable()) {
      rest.removeIf(member -> member.settings().assertsUntypable());
      for (int i = 0; i < group.size(); i++) {
        if (group.get(i).settings().assertsUntypable()) {
          verdicts.accept(List.of(assertions.confirmed(group, i, problem, budgetFor(group))));
        }
      }
    } else if (blocked && mayFollowFromAnother(problem, culprit)) {
      verdicts.accept(List.of(new Verdict.Blocked(rest.remove(index))));
    } else {
      rest.remove(index);
      Runnable refusal = () -> refuse(diagnosed(group, index, problem));
      if (problem instanceof Problem.Holes) {
        holes.add(refusal);
      } else {
        refusal.run();
      }
    }
    checkAll(rest); // they may have faults of their own
  }

  /**
   * A faulty definition fits anywhere, but tells nothing. An open choice, or patterns that refine,
   * may have needed its type.
   */
  private static boolean mayFollowFromAnother(Problem problem, Definition definition) {
    return problem.code() == Code.SIGNATURE
        || problem.code() == Code.UNDECIDED
        || problem.withoutNotes() instanceof Problem.OpenChoice
        || (Systems.rulesOf(definition.settings().system()).has(SystemRules.Extension.REFINEMENT)
            && (problem.code() == Code.MATCH
                || (problem.code() == Code.UNTYPABLE && !problem.isFromInference())));
  }

  /** Advice is a courtesy, so a term that is too large for it still gets its error. */
  private Verdict.Refused diagnosed(List<Definition> group, int index, Problem problem) {
    try {
      return Rejection.contain(problem.span(), () -> diagnosis.of(group, index, problem, hinting));
    } catch (Rejection rejection) {
      return Verdict.Refused.of(
          group.get(index),
          rejection.problem().code() == Code.INTERNAL ? rejection.problem() : problem);
    }
  }

  /** The member that a problem stands in, unless another takes it on by its {@code @Untypable}. */
  private static int culprit(List<Definition> group, Problem problem) {
    int found = 0;
    for (int i = 0; group.size() > 1 && i < group.size(); i++) {
      if (problem.code() == Code.UNTYPABLE && group.get(i).settings().assertsUntypable()) {
        return i;
      } else if (group.get(i).extent().contains(problem.span().outsideHelpers())) {
        found = i;
      }
    }
    return found;
  }

  private void refuse(Verdict.Refused verdict) {
    verdicts.accept(List.of(verdict));
  }

  Budget budgetFor(List<Definition> group) {
    return budget.renewed(
        budget.steps() + budget.steps() / MEMBERS_PER_BUDGET * (group.size() - 1));
  }
}
