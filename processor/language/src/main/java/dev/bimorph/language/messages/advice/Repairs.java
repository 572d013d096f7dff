package dev.bimorph.language.messages.advice;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.messages.Hint;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the plain slip behind a type error: arguments that are swapped, missing, unbracketed or
 * given as Java gives them. It changes the calls around the error, and offers a change only if the
 * definition then has a type.
 */
final class Repairs {
  private static final int MOST_CALLS = 4;
  private static final int MOST_TRIALS = 80;
  private static final int MOST_ARGUMENTS = 8;

  /**
   * A change of one part, as yet untried. {@code first} and {@code second} number the arguments
   * that it concerns.
   */
  private record Change(
      Hint.Slip slip, Expr replacement, int first, int second, List<Span> places) {}

  private final Trials trials;
  private final Problem problem;

  private Repairs(Trials trials, Problem problem) {
    this.trials = trials;
    this.problem = problem;
  }

  static Optional<Hint> forProblem(Problem problem, Trials trials) {
    return new Repairs(trials, problem).find();
  }

  private Optional<Hint> find() {
    List<Expr> around = new ArrayList<>();
    List<Span> places = new ArrayList<>(List.of(problem.span()));
    if (problem instanceof Problem.Mismatch mismatch && mismatch.because() != null) {
      places.add(requireNonNull(mismatch.because()));
    }
    if (problem.clash() != null) {
      requireNonNull(problem.clash()).origins().forEach(origin -> places.add(origin.span()));
    }
    for (Span place : places) {
      List<Expr> enclosing = new ArrayList<>();
      Exprs.forEach(
          trials.term(),
          part -> {
            if ((part instanceof Expr.App
                    || part instanceof Expr.Construct
                    || part instanceof Expr.Var
                    || part instanceof Expr.Let)
                && part.span().contains(place)) {
              enclosing.add(0, part);
            }
          });
      enclosing.stream()
          .map(this::callIn)
          .filter(Objects::nonNull)
          .limit(MOST_CALLS)
          .forEach(around::add);
    }
    // The changes that keep every argument are likelier than those that add or drop one.
    List<Map.Entry<Expr, Change>> changes = new ArrayList<>();
    around.forEach(part -> changesOf(part).forEach(change -> changes.add(Map.entry(part, change))));
    if (problem instanceof Problem.Mismatch mismatch
        && mismatch.expected().is(Head.ARROW)
        && mismatch.expected().part(0).is(Head.UNIT)
        && !mismatch.found().is(Head.ARROW)) {
      Exprs.forEach(
          trials.term(),
          part -> {
            if (part.span().equals(problem.span())) {
              Expr delayed = new Expr.Lam(part.span(), Binder.local("()"), part);
              changes.add(
                  Map.entry(part, new Change(Hint.Slip.NOT_DELAYED, delayed, 0, 0, List.of())));
            }
          });
    }
    // Another number of arguments may pick another overload, which cures no choice that was merely
    // open.
    changes.removeIf(
        entry ->
            entry.getValue().slip().changesNumberOfArguments()
                && !problem.isFromInference()
                && !problem.is(Problem.Kind.NO_OVERLOAD));
    changes.sort(Comparator.comparing(entry -> entry.getValue().slip().changesNumberOfArguments()));
    return changes.stream()
        .limit(MOST_TRIALS)
        .map(entry -> tried(entry.getKey(), entry.getValue()))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * A pipe is a {@code let} whose body is the call that the piped value goes to, and a local name
   * stands for the call that defines it.
   */
  private @Nullable Expr callIn(Expr part) {
    List<Expr> definitions = new ArrayList<>();
    if (part instanceof Expr.Var use) {
      Exprs.forEach(
          trials.term(),
          other -> {
            if (other instanceof Expr.Let let
                && let.binder().equals(use.binder())
                && let.definition() instanceof Expr.App) {
              definitions.add(let.definition());
            }
          });
    }
    if (!definitions.isEmpty()) {
      return definitions.get(0);
    } else if (part instanceof Expr.Let let) {
      return let.binder().name().equals("_") && let.body() instanceof Expr.App call ? call : null;
    }
    return part instanceof Expr.Construct e && !(e.form() instanceof Builtin) ? null : part;
  }

  private Optional<Hint> tried(Expr part, Change change) {
    SystemOutcome outcome = trials.replacing(part, change.replacement());
    Type missing =
        outcome != null
                && change.slip() == Hint.Slip.MISSING
                && outcome.problem() instanceof Problem.Holes holes
                && holes.holes().size() == 1
            ? holes.holes().get(0).type()
            : null;
    // A hole that may have any type makes any call fit, and so is no evidence of a slip.
    boolean isTelling =
        missing != null
            && (!missing.isVariable() || parametersOf(functionOf(change.replacement())) != null);
    return outcome == null || (outcome.typing() == null && !isTelling)
        ? Optional.empty()
        : Optional.of(
            new Hint.Repair(
                change.slip(),
                change.first(),
                change.second(),
                written(part, change),
                missing,
                change.places().contains(problem.span()) ? List.of() : change.places()));
  }

  private static @Nullable String written(Expr part, Change change) {
    if (!Written.isFluent(part)) {
      return TermPrinter.briefly(change.replacement());
    }
    return switch (change.slip()) {
      case SWAPPED -> Written.swapped(part.span(), change.places().get(0), change.places().get(1));
      case NOT_DELAYED -> "lam(unused -> " + Written.source(part.span()) + ")";
      default -> null;
    };
  }

  private List<Change> changesOf(Expr part) {
    if (part instanceof Expr.App call
        && call.function() instanceof Expr.Construct bang
        && bang.form() == Builtin.GET) {
      Expr negated = Constructs.apply(call.span(), bang.operand(0), call.arguments());
      return List.of(
          new Change(
              Hint.Slip.NEGATED_CALL,
              Constructs.of(call.span(), bang.head(), Builtin.NOT, List.of(negated)),
              0,
              0,
              List.of()));
    } else if (part instanceof Expr.App call
        && call.function() instanceof Expr.Construct e
        && e.form() instanceof Builtin builtin
        && !builtin.isOperator()
        && !e.head().equals(e.span())) {
      return changesOf(
          call.span(),
          new Expr.Const(e.head(), builtin),
          Stream.concat(Exprs.children(e).stream(), call.arguments().stream()).toList());
    } else if (part instanceof Expr.App call) {
      return changesOf(call.span(), call.function(), call.arguments());
    } else if (!(part instanceof Expr.Construct e)) {
      return changesOf(part.span(), part, List.of());
    } else {
      Builtin builtin = (Builtin) e.form();
      return builtin.isOperator()
          ? changesOfOperator(e, builtin)
          : e.head().equals(e.span())
              ? List.of()
              : changesOf(e.span(), new Expr.Const(e.head(), builtin), Exprs.children(e));
    }
  }

  private List<Change> changesOf(Span span, Expr function, List<Expr> arguments) {
    List<Change> changes = new ArrayList<>();
    int count = arguments.size();
    Rewriter rewriter =
        (slip, from, to, instead) -> {
          List<Expr> changed = new ArrayList<>(arguments.subList(0, from));
          changed.addAll(instead);
          changed.addAll(arguments.subList(to, count));
          changes.add(
              new Change(
                  slip,
                  Constructs.apply(span, function, changed),
                  from,
                  to - 1,
                  placesOf(slip, function, arguments.subList(from, to))));
        };
    for (int i = 0; i < count && count <= MOST_ARGUMENTS; i++) {
      if (arguments.get(i) instanceof Expr.Construct tuple && tuple.form() == Builtin.PAIR) {
        rewriter.replace(Hint.Slip.COMMAS, i, i + 1, elementsOf(tuple));
      }
      for (int j = i + 1; j < count; j++) {
        List<Expr> run = arguments.subList(i, j + 1);
        List<Expr> swapped = new ArrayList<>(run);
        Collections.swap(swapped, 0, run.size() - 1);
        Span both = run.get(0).span().to(arguments.get(j).span());
        rewriter.replace(Hint.Slip.SWAPPED, i, j + 1, swapped);
        rewriter.replace(
            Hint.Slip.UNBRACKETED,
            i,
            j + 1,
            List.of(Constructs.apply(both, run.get(0), run.subList(1, run.size()))));
      }

      if ((count > 1 && problem.clash() == null) || isRepeated(arguments, i)) {
        rewriter.replace(Hint.Slip.EXTRA, i, i + 1, List.of());
      }
    }
    Integer parameters = parametersOf(function);
    boolean mayLackOne = parameters == null ? !isBoundByLambda(function) : count < parameters;
    for (int i = count; i >= 0 && count <= MOST_ARGUMENTS && mayLackOne; i--) {
      rewriter.replace(
          Hint.Slip.MISSING, i, i, List.of(new Expr.Const(span.point(), Placeholder.Hole.HOLE)));
    }
    return changes;
  }

  private static List<Span> placesOf(Hint.Slip slip, Expr function, List<Expr> changed) {
    if (changed.isEmpty()) {
      return List.of(function.span());
    }
    Span first = changed.get(0).span();
    Span last = changed.get(changed.size() - 1).span();
    return slip == Hint.Slip.SWAPPED ? List.of(first, last) : List.of(first.to(last));
  }

  private static Expr functionOf(Expr call) {
    return call instanceof Expr.App app
        ? app.function()
        : call instanceof Expr.Construct e ? new Expr.Const(e.head(), e.form()) : call;
  }

  /** How many arguments a constant or a definition takes; null for any other function. */
  private @Nullable Integer parametersOf(Expr function) {
    if (function instanceof Expr.Const c && c.constant() instanceof Builtin builtin) {
      return builtin.arity();
    }
    Export export =
        function instanceof Expr.Var use ? trials.library().exportOf(use.binder()) : null;
    if (export == null) {
      return null;
    }
    int arrows = 0;
    for (Type type = export.typing().type().body();
        type.is(Head.ARROW) && arrows <= MOST_ARGUMENTS;
        type = type.part(1)) {
      arrows++;
    }
    return arrows;
  }

  /** Replaces the arguments from one index up to another. */
  @FunctionalInterface
  private interface Rewriter {
    void replace(Hint.Slip slip, int from, int to, List<Expr> instead);
  }

  private static boolean isRepeated(List<Expr> arguments, int index) {
    return index > 0
        && TermPrinter.print(arguments.get(index))
            .equals(TermPrinter.print(arguments.get(index - 1)));
  }

  /** Nothing says how many arguments a parameter takes, so one more could make anything fit. */
  private boolean isBoundByLambda(Expr function) {
    List<Binder> bound = new ArrayList<>();
    Exprs.forEach(
        trials.term(),
        part -> {
          if (part instanceof Expr.Lam || part instanceof Expr.Construct) {
            IntStream.range(0, Exprs.children(part).size())
                .forEach(i -> bound.addAll(Exprs.boundAround(part, i)));
          }
        });
    return function instanceof Expr.Var use
        && (bound.contains(use.binder()) || use.binder().is(Binder.Provenance.FREE));
  }

  private static List<Expr> elementsOf(Expr tuple) {
    if (!(tuple instanceof Expr.Construct pair && pair.form() == Builtin.PAIR)) {
      return List.of(tuple);
    }
    return Stream.concat(Stream.of(pair.operand(0)), elementsOf(pair.operand(1)).stream()).toList();
  }

  private static List<Change> changesOfOperator(Expr.Construct e, Builtin operator) {
    Expr left = e.operand(0);
    if (e.operands().size() < 2) {
      return List.of();
    }
    Expr right = e.operand(1);
    List<Change> changes = new ArrayList<>();
    if (operator == Builtin.MINUS && right instanceof Expr.Const) {
      Expr negative = Constructs.of(right.span(), e.head(), Builtin.NEGATE, List.of(right));
      changes.add(
          new Change(
              Hint.Slip.NEGATIVE_ARGUMENT,
              Constructs.apply(e.span(), left, List.of(negative)),
              0,
              0,
              List.of()));
    }
    if (left instanceof Expr.App call) {
      int last = call.arguments().size() - 1;
      List<Expr> arguments = new ArrayList<>(call.arguments());
      arguments.set(
          last,
          Constructs.of(
              call.argument(last).span().to(right.span()),
              e.head(),
              operator,
              List.of(call.argument(last), right)));
      changes.add(
          new Change(
              Hint.Slip.UNBRACKETED,
              Constructs.apply(e.span(), call.function(), arguments),
              last,
              last,
              List.of(arguments.get(last).span())));
    }
    if (operator == Builtin.CONS) {
      changes.add(
          new Change(
              Hint.Slip.SWAPPED_OPERANDS,
              Constructs.of(e.span(), e.head(), operator, List.of(right, left)),
              0,
              1,
              List.of()));
    }
    return changes;
  }
}
