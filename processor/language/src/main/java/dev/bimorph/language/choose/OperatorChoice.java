package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An arithmetic operator or a comparison. It works at one type, and each operand either has that
 * type or is widened to it. Until that is clear the operands are <i>apart</i>.
 */
final class OperatorChoice extends DemandingChoice {
  private final Builtin operator;
  private final List<NumberChoice> numbers;
  private final Head byDefault;
  private @Nullable Node working;
  private boolean isApart;

  /** {@code numbers} are its operands that are written in place. The widest is its default. */
  OperatorChoice(Expr source, Span head, Builtin operator, List<NumberChoice> numbers) {
    super(source, head, standInFor(operator, source));
    this.operator = operator;
    this.numbers = numbers;
    this.isApart = mayWiden(operator, source);
    this.byDefault =
        numbers.stream()
            .map(NumberChoice::writtenType)
            .reduce(Head.INT, (a, b) -> requireNonNull(Widening.common(a, b)));
  }

  /**
   * For {@code max a b}, whose arguments meet as those of {@code ==} do. The function is a third
   * operand.
   */
  static OperatorChoice ofArguments(Expr.App call, List<NumberChoice> numbers) {
    return new OperatorChoice(call, call.function().span(), Builtin.EQ, numbers);
  }

  static boolean concerns(Builtin builtin) {
    return builtin.isArithmetic() || builtin.isComparison();
  }

  private static boolean mayWiden(Builtin operator, Expr source) {
    return !(source instanceof Expr.Const) && operator.arity() == 2;
  }

  private static Constant.StandIn standInFor(Builtin operator, Expr source) {
    Type type = operator.typeAt(Type.variable());
    if (source instanceof Expr.App) {
      Type result = Type.variable();
      Type function = Type.arrows(List.of(type.part(0), type.part(0)), result);
      return new Constant.StandIn(
          "max",
          Type.arrows(List.of(Type.variable(), Type.variable(), function), result),
          3,
          false);
    }
    return new Constant.StandIn(
        operator.spelling(),
        mayWiden(operator, source)
            ? Type.arrows(List.of(Type.variable(), Type.variable()), type.after(2))
            : type,
        operator.arity(),
        source instanceof Expr.Const);
  }

  private Node working() {
    if (working == null) {
      working =
          source instanceof Expr.App
              ? operand(2).part(0)
              : operator.isArithmetic()
                  ? type().after(operator.arity())
                  : isApart ? types().graph.variable() : operand(0);
    }
    return working;
  }

  private Node operand(int index) {
    return type().after(index).part(0).find();
  }

  private List<Node> unknownOperands() {
    return Stream.of(operand(0), operand(1)).filter(Node::isVariable).toList();
  }

  /** Equality asks nothing of its type. */
  @Override
  List<Demand> demands() {
    return concerns(operator)
        ? List.of(new Demand(working(), Dictionary.having(operator), byDefault))
        : List.of();
  }

  @Override
  void restrict(Freedom freedom) {
    if (isApart && !freedom.widens()) {
      join();
    }
  }

  private void join() {
    types().unify(operand(0), operand(1));
    workAt(operand(0));
  }

  /**
   * As in Java, the operands alone decide: {@code a / b} divides ints also where a double is
   * wanted.
   */
  private void workAt(Node type) {
    types().unify(type, working());
    working = type;
    isApart = false;
  }

  @Override
  void advance() {
    if (isApart && unknownOperands().isEmpty()) {
      Head common = workingType(operand(0).head(), operand(1).head());
      if (common == null) {
        join();
      } else {
        workAt(types().graph.scalar(common));
      }
    } else if (isApart
        && Stream.of(operand(0), operand(1))
            .anyMatch(each -> !each.isVariable() && !Widening.isNumber(each.head()))) {
      join();
    }
    if (!isApart) {
      super.advance();
    }
    if (!isApart && !fits()) {
      numbers.forEach(NumberChoice::keepWrittenType);
    }
  }

  /** Java has no {@code <} on booleans. */
  private boolean fits() {
    Node at = working();
    return isMet()
        && !(at.is(Head.BOOL) && operator.isComparison() && operator != Builtin.COMPARE)
        && (at.isVariable() || numbers.isEmpty() || Widening.isNumber(at.head()));
  }

  /** Null unless they are numbers that need widening, or may have it. */
  private @Nullable Head workingType(Head left, Head right) {
    return left.equals(right) && !operator.isArithmetic() ? null : Widening.common(left, right);
  }

  @Override
  List<Node> blockedOn() {
    return isApart ? unknownOperands() : super.blockedOn();
  }

  @Override
  List<Node> determines() {
    return isApart ? List.of(working()) : List.of();
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    if (!isApart) {
      return super.accepts(variable, shape);
    }
    Node other = operand(operand(0).equals(variable.find()) ? 1 : 0);
    Node result = working().find().equals(variable.find()) ? shape : working();
    if (other.isVariable()) {
      // In `total + line.price` the sum may go back into `total`, whose type must wait for the
      // price. So must a decimal `rate` in `rate * line.price`: a double is not widened.
      return (result.isVariable() || Widening.leads(shape.head(), result.head()))
          && !((result.equals(shape) || shape.is(Head.DOUBLE)) && workList().isPending(other))
          && (Widening.isNumber(shape.head())
              || demands().stream().allMatch(demand -> demand.allows(shape, workList().java)));
    }
    Head common = Widening.common(shape.head(), other.head());
    return common != null && (result.isVariable() || result.is(common));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    if (!isApart) {
      return super.guess(kind);
    }
    List<Node> unknown = unknownOperands();
    Node known = operand(operand(0).isVariable() ? 1 : 0);
    boolean isDue =
        kind == Guess.OPERAND
            || kind == Guess.OPERATOR
            || (kind == Guess.WIDE_OPERAND && !known.isVariable() && !known.is(Head.INT));
    if (!isDue || !unknown.stream().allMatch(workList()::isReady)) {
      return null;
    } else if (known.isVariable()) {
      join();
      return Type.variable();
    }
    Node variable = unknown.get(0);
    List<NumberChoice> refusing =
        workList().waitingFor(variable).stream()
            .filter(each -> each instanceof NumberChoice && !each.accepts(variable, known))
            .map(NumberChoice.class::cast)
            .toList();
    boolean isLiteral =
        workList().waitingFor(variable).stream().anyMatch(NumberChoice.class::isInstance);
    if (!refusing.isEmpty()
        && refusing.stream().allMatch(each -> each.writtenType().equals(Head.LONG))) {
      return types().tryUnify(variable, types().graph.scalar(Head.LONG)) ? Type.variable() : null;
    } else if (!refusing.isEmpty()
        || (!isLiteral && !(working().isVariable() && workList().isAccepted(working(), known)))) {
      // In `qty * 1.5` the literal has the type of the product, and `qty` is widened to that.
      // So has the `sum xs` of `if null xs then 0.0 else sum xs / length xs`.
      return types().tryUnify(variable, working()) && joined() ? Type.variable() : null;
    }
    boolean isTaken =
        kind == Guess.OPERATOR
            ? types().tryUnify(variable, known)
            : workList().tryGuess(variable, known);
    return isTaken ? Type.variable() : null;
  }

  private boolean joined() {
    isApart = false;
    return true;
  }

  @Override
  @Nullable Type defaultType() {
    return concerns(operator) ? Type.of(byDefault) : null;
  }

  /** At a type that it lacks it takes its default, and the last inference blames the operand. */
  @Override
  Expr finish(Expr open) {
    Node at = working();
    boolean fits = fits();
    List<Expr> operands = new ArrayList<>(operandsOf(open));
    for (int i = 0; fits && i < operands.size(); i++) {
      if (!at.isVariable() && Widening.leads(operand(i).head(), at.head())) {
        operands.set(i, Widening.of(operands.get(i), operand(i).head(), at.head()));
      }
    }
    if (source instanceof Expr.App) {
      return new Expr.App(open.span(), operands.get(2), operands.subList(0, 2));
    }
    Symbol chosen = operator;
    if (concerns(operator) && fits) {
      Demand demand = demands().get(0);
      if (!blockedOn().isEmpty()) {
        return open;
      } else if (at.isVariable() || demand.isOrderedByParts(at)) {
        operands.add(0, dictionaries().dictionaryFor(demand, head));
        return Constructs.apply(
            open.span(), new Expr.Const(head, demand.kind().operator(operator)), operands);
      }
      chosen =
          at.is(Head.INT) ? operator : new Constant.Operator(operator, new Freezer().freeze(at));
    } else if (concerns(operator) && !byDefault.equals(Head.INT)) {
      chosen = new Constant.Operator(operator, Type.of(byDefault));
    }
    return open instanceof Expr.Construct construct
        ? Constructs.with(construct, chosen, operands)
        : new Expr.Const(open.span(), chosen);
  }
}
