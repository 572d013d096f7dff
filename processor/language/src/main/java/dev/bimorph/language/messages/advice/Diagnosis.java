package dev.bimorph.language.messages.advice;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Hint;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds to a faulty definition's problem whatever further trials can tell its author. */
public final class Diagnosis {
  private final Library library;

  /** The recursive group of each definition of this compilation that has a type. */
  private final Map<Binder, List<Definition>> typed = new LinkedHashMap<>();

  public Diagnosis(Library library) {
    this.library = library;
  }

  public void noteTyped(Binder definition, List<Definition> group) {
    typed.put(definition, group);
  }

  /**
   * Without {@code hints}, only the problem itself is completed: what fits a hole, and what settles
   * a choice.
   */
  public Verdict.Refused of(List<Definition> group, int index, Problem raised, boolean hints) {
    Definition culprit = group.get(index);
    Trials trials = new Trials(library, group, index);
    if (raised instanceof Problem.Holes holes) {
      return Verdict.Refused.of(culprit, HoleFillers.of(holes, trials, definitionsBeside(culprit)));
    }
    Problem completed =
        raised instanceof Problem.OpenChoice open
            ? AscriptionTrials.withCure(open, trials, culprit.java())
            : raised;
    return hints ? withHints(group, index, completed) : Verdict.Refused.of(culprit, completed);
  }

  private Verdict.Refused withHints(List<Definition> group, int index, Problem raised) {
    Definition culprit = group.get(index);
    Trials trials = new Trials(library, group, index);
    Problem found = withScrutinee(raised, trials.term());
    Problem problem = found;
    List<Hint> hints = new ArrayList<>();
    if (comparesWithNull(trials.term(), found)) {
      problem = new Problem.Noted(found, new Note.ComparedWithNull());
    } else {
      boolean isClash = found.clash() != null || found instanceof Problem.DeclarationFails;
      Optional<? extends Note> cause =
          isClash ? new DefaultsElsewhere(library, typed).find(found, group) : Optional.empty();
      // A conversion would only hide that another definition took a default.
      if (cause.isEmpty()) {
        hints.addAll(ConversionTrials.forProblem(found, trials, culprit.java()));
      }
      if (hints.isEmpty() && mayBeASlip(found)) {
        JoinedTexts.forProblem(found, trials)
            .or(() -> Repairs.forProblem(found, trials))
            .ifPresent(hints::add);
      }
      if (!hints.isEmpty()
          && found instanceof Problem.Noted noted
          && noted.note() instanceof Note.DefaultTaken) {
        problem = noted.problem(); // The slip explains it better than a default.
      } else if (hints.isEmpty() && isClash) {
        problem =
            (cause.isPresent() ? cause : new Narrowing(library, group).find(typed))
                .<Problem>map(note -> new Problem.Noted(found, note))
                .orElse(found);
      }
      if (found.isFromInference()
          && (found.code() == Code.UNTYPABLE || found instanceof Problem.DeclarationFails)) {
        hints.addAll(Hints.forMember(library, group, index, found.code() == Code.SIGNATURE));
      }
    }
    return new Verdict.Refused(culprit, culprit.settings().system(), problem, hints);
  }

  /**
   * A pattern is typed before the value that it is tried on, so inference cannot say where that
   * stands.
   */
  private static Problem withScrutinee(Problem problem, Expr term) {
    if (!(problem instanceof Problem.Mismatch p) || p.role().position() != Role.Position.PATTERN) {
      return problem;
    }
    List<Span> scrutinees = new ArrayList<>();
    Exprs.forEach(
        term,
        part -> {
          if (part instanceof Expr.Construct e
              && e.form() instanceof Form.Case cases
              && cases.arms().stream().anyMatch(arm -> arm.pattern().span().equals(p.span()))) {
            scrutinees.add(e.operand(0).span());
          }
        });
    return scrutinees.isEmpty()
        ? p
        : new Problem.Mismatch(
            p.span(), p.role(), p.expected(), p.found(), p.clash(), scrutinees.get(0));
  }

  private static boolean mayBeASlip(Problem problem) {
    return problem.code() == Code.UNTYPABLE
        || problem.code() == Code.UNRESOLVED
        || problem instanceof Problem.NeedsImperative;
  }

  private List<Binder> definitionsBeside(Definition definition) {
    return typed.entrySet().stream()
        .filter(
            entry ->
                entry.getValue().get(0).owner().equals(definition.owner())
                    && library.exportOf(entry.getKey()) != null)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The constant {@code null} is a function on lists, so the error may come at any later use of the
   * other operand.
   */
  private static boolean comparesWithNull(Expr term, Problem problem) {
    List<Span> places = new ArrayList<>(List.of(problem.span()));
    if (problem.clash() != null) {
      requireNonNull(problem.clash()).origins().forEach(origin -> places.add(origin.span()));
    }
    List<Expr> comparisons = new ArrayList<>();
    Exprs.forEach(
        term,
        part -> {
          if (part instanceof Expr.Construct e
              && (e.form() == Builtin.EQ || e.form() == Builtin.NE)
              && Exprs.children(e).stream()
                  .anyMatch(
                      operand -> operand instanceof Expr.Const c && c.constant() == Builtin.NULL)) {
            comparisons.add(e);
          }
        });
    return !comparisons.isEmpty()
        && (problem.code() == Code.UNRESOLVED
            || comparisons.stream().anyMatch(e -> places.stream().anyMatch(e.span()::contains)));
  }
}
