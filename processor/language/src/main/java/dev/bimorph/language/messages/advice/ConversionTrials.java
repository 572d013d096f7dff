package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.messages.Hint;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the conversion that a term lacks, such as that of a {@code long} where an {@code int}
 * is wanted. It is offered only if the definition then has a type.
 */
final class ConversionTrials {
  /** Narrowest first. */
  private static final List<Head> NUMBERS =
      List.of(Head.INT, Head.LONG, Head.BIG_INTEGER, Head.FLOAT, Head.DOUBLE, Head.BIG_DECIMAL);

  private static final int MOST_CONVERSIONS = 3;
  private static final int MOST_TRIALS = 40;

  /** A part of the term, what takes its place, and how a user writes that. */
  private record Change(Expr part, Expr replacement, Hint.Conversion advice) {}

  private final Trials trials;
  private final JavaClasses java;
  private int trialsLeft = MOST_TRIALS;

  private ConversionTrials(Trials trials, JavaClasses java) {
    this.trials = trials;
    this.java = java;
  }

  /** One hint for each conversion; none if conversions do not cure the definition. */
  static List<Hint> forProblem(Problem problem, Trials trials, JavaClasses java) {
    return new ConversionTrials(trials, java).cure(problem, List.of());
  }

  private List<Hint> cure(Problem problem, List<Change> earlier) {
    for (Change change : changesFor(problem.withoutNotes(), earlier.isEmpty())) {
      List<Change> all = Stream.concat(earlier.stream(), Stream.of(change)).toList();
      IdentityHashMap<Expr, Expr> replacements = new IdentityHashMap<>();
      all.forEach(each -> replacements.put(each.part, each.replacement));
      SystemOutcome outcome = trialsLeft-- > 0 ? trials.replacing(replacements) : null;
      if (outcome == null) {
        break;
      }
      Problem next = outcome.problem();
      // An open choice elsewhere is the next build's error, and no fault of this advice.
      List<Hint> hints =
          next == null
                  || (next instanceof Problem.OpenChoice && mayGoOn(next.span(), problem, change))
              ? all.stream().<Hint>map(Change::advice).toList()
              : all.size() < MOST_CONVERSIONS && mayGoOn(next.span(), problem, change)
                  ? cure(next, all)
                  : List.of();
      if (!hints.isEmpty()) {
        return hints;
      }
    }
    return List.of();
  }

  /** Enough conversions of Optionals would make any two arguments fit, so one stands alone. */
  private static boolean mayGoOn(Span next, Problem problem, Change change) {
    return change.advice.lack() != Hint.Lack.ABSENT
        && change.advice.lack() != Hint.Lack.PRESENT
        && !next.contains(problem.span())
        && !change.part.span().contains(next);
  }

  private List<Change> changesFor(Problem problem, boolean isFirst) {
    List<@Nullable Change> changes = new ArrayList<>();
    if (problem instanceof Problem.Stated call && call.is(Problem.Kind.NO_OVERLOAD)) {
      for (Expr argument : partsAt(call.others().stream().map(Problem.Mark::span))) {
        changes.add(number(argument, Head.LONG, Head.BIG_DECIMAL));
        changes.add(number(argument, Head.LONG, Head.INT));
      }
    } else if (problem instanceof Problem.Mismatch mismatch) {
      Expr.Construct operation = operationAround(mismatch);
      if (operation != null
          && (operation.form() == Builtin.DIV || operation.form() == Builtin.MOD)) {
        changes.add(division(operation, false));
        changes.add(division(operation, true));
      }
      addNumbers(mismatch, operation, changes);
      Expr part = trials.partAt(mismatch.span());
      changes.add(isFirst && part != null ? optional(part, mismatch) : null);
    }
    // What is wrong around a Java lambda is not cured inside it, where javac has had its say.
    return changes.stream()
        .filter(
            each ->
                each != null && each.part.span().origin().spelling() != Origin.Spelling.JAVA_LAMBDA)
        .toList();
  }

  /** The narrower number is converted if that will do, so that nothing is lost. */
  private void addNumbers(
      Problem.Mismatch mismatch,
      Expr.@Nullable Construct operation,
      List<@Nullable Change> changes) {
    List<Head> both =
        NUMBERS.stream()
            .filter(each -> mismatch.clash().left().is(each) || mismatch.clash().right().is(each))
            .toList();
    if (both.size() < 2) {
      return;
    }
    List<Span> places = new ArrayList<>(List.of(mismatch.span()));
    Optional.ofNullable(mismatch.because()).ifPresent(places::add);
    mismatch.clash().origins().forEach(origin -> places.add(origin.span()));
    if (operation != null) {
      Exprs.children(operation).forEach(each -> places.add(each.span()));
    }
    List<Expr> parts = partsAt(places.stream());
    parts.forEach(part -> changes.add(number(part, both.get(0), both.get(1))));
    parts.forEach(part -> changes.add(number(part, both.get(1), both.get(0))));
  }

  private List<Expr> partsAt(Stream<Span> places) {
    return places.distinct().map(trials::partAt).filter(Objects::nonNull).toList();
  }

  private Expr.@Nullable Construct operationAround(Problem.Mismatch mismatch) {
    List<Expr.Construct> found = new ArrayList<>();
    Exprs.forEach(
        trials.term(),
        part -> {
          if (part instanceof Expr.Construct e
              && e.form() instanceof Builtin builtin
              && builtin.isOperator()
              && e.head().equals(mismatch.role().head())) {
            found.add(e);
          }
        });
    return found.isEmpty() ? null : found.get(0);
  }

  /** Where Java has a conversion that fails rather than lose digits, it is that one. */
  private @Nullable Change number(Expr part, Head from, Head to) {
    boolean narrows = NUMBERS.indexOf(from) > NUMBERS.indexOf(to);
    boolean isReal = from.equals(Head.DOUBLE) || from.equals(Head.FLOAT);
    Hint.Lack lack =
        narrows
            ? Hint.Lack.NARROWING
            : isReal && to.javaClass() != null ? Hint.Lack.INEXACT : Hint.Lack.WIDENING;
    if (from.equals(Head.LONG) && to.equals(Head.INT)) {
      return staticCall(JavaClass.of(Math.class), "toIntExact", part, lack);
    } else if (to.javaClass() != null) {
      return from.javaClass() == null ? staticCall(to.javaClass(), "valueOf", part, lack) : null;
    }
    boolean isWhole = to.equals(Head.INT) || to.equals(Head.LONG);
    return selection(
        part,
        to.name() + "Value" + (isWhole && from.javaClass() != null ? "Exact" : ""),
        isWhole && isReal ? Hint.Lack.FRACTION : lack);
  }

  private static @Nullable Change optional(Expr part, Problem.Mismatch mismatch) {
    if (mismatch.found().is(Head.OPTIONAL) == mismatch.expected().is(Head.OPTIONAL)) {
      return null;
    }
    return mismatch.found().is(Head.OPTIONAL)
        ? selection(part, "orElseThrow", Hint.Lack.ABSENT)
        : new Change(
            part,
            Constructs.of(part.span(), part.span(), Builtin.SOME, List.of(part)),
            new Hint.Conversion(Hint.Lack.PRESENT, Written.some(part)));
  }

  /** {@code a / b} or {@code a % b} by the methods of a {@code BigDecimal}. */
  private @Nullable Change division(Expr.Construct operation, boolean convertsDivisor) {
    Expr divisor = operation.operand(1);
    Change converted = convertsDivisor ? number(divisor, Head.LONG, Head.BIG_DECIMAL) : null;
    List<Expr> operands =
        new ArrayList<>(
            List.of(operation.operand(0), converted == null ? divisor : converted.replacement));
    List<String> written =
        new ArrayList<>(
            List.of(
                converted == null ? Written.source(divisor.span()) : converted.advice.rewritten()));
    String method = operation.form() == Builtin.DIV ? "divide" : "remainder";
    if (operation.form() == Builtin.DIV) {
      // The trial needs only the types of the scale and the mode.
      JavaClass modes = JavaClass.of(RoundingMode.class);
      Span head = operation.head();
      operands.add(new Expr.Const(head, new Constant.Literal(2)));
      Expr mode =
          Constructs.of(
              head, head, Builtin.FAIL, List.of(new Expr.Const(head, new Constant.Literal(""))));
      operands.add(Constructs.ascription(head, mode, Type.of(Head.of(modes)), false));
      written.addAll(List.of("2", java.spelling(modes) + ".HALF_EVEN"));
    }
    return new Change(
        operation,
        Constructs.call(
            operation.span(),
            operation.head(),
            new Placeholder.MethodCall(method, operands.size(), false),
            operands),
        new Hint.Conversion(
            operation.form() == Builtin.DIV ? Hint.Lack.ROUNDING : Hint.Lack.REMAINDER,
            Written.methodCall(operation.operand(0), method, written)));
  }

  private static Change selection(Expr part, String method, Hint.Lack lack) {
    return new Change(
        part,
        Constructs.selection(part.span(), part.span(), part, method),
        new Hint.Conversion(lack, Written.methodCall(part, method, List.of())));
  }

  private @Nullable Change staticCall(JavaClass owner, String method, Expr part, Hint.Lack lack) {
    ClassDeclaration type = java.find(owner);
    return type == null
        ? null
        : new Change(
            part,
            Constructs.call(
                part.span(),
                part.span(),
                new Placeholder.Call(new OverloadSet(type.methods(method)), 1, false),
                List.of(part)),
            new Hint.Conversion(lack, Written.staticCall(java.spelling(owner), method, part)));
  }
}
