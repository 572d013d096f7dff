package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An arithmetic operator, a comparison, or one of the prelude's functions that are like them. */
final class OperatorChoice extends Choice {
  private final OperandTypes operands;
  private final Type general;
  private final Type variable;
  private final Function<Type, Constant> constantAt;
  private final List<NumberChoice> numbers;
  private final Head byDefault;
  private @Nullable Node operand;

  /**
   * {@code standIn} has {@code variable} where the operands' type belongs. {@code numbers} are
   * those of its operands that are written in place, whose widest type is its default.
   */
  OperatorChoice(
      Expr source,
      Span head,
      Constant.StandIn standIn,
      Type variable,
      OperandTypes operands,
      List<NumberChoice> numbers,
      Function<Type, Constant> constantAt) {
    super(source, head, standIn);
    this.operands = operands;
    this.general = standIn.type();
    this.variable = variable;
    this.constantAt = constantAt;
    this.numbers = numbers;
    List<Head> written = numbers.stream().map(NumberChoice::writtenType).toList();
    this.byDefault =
        written.contains(Head.DOUBLE)
            ? Head.DOUBLE
            : written.contains(Head.LONG) ? Head.LONG : Head.INT;
  }

  static OperatorChoice of(Expr source, Span head, Builtin operator, List<NumberChoice> numbers) {
    Type operand = Type.variable();
    return new OperatorChoice(
        source,
        head,
        new Constant.StandIn(
            operator.spelling(),
            operator.typeAt(operand),
            operator.arity(),
            source instanceof Expr.Const),
        operand,
        OperandTypes.of(operator),
        numbers,
        type -> new Constant.Operator(operator, type));
  }

  Node operand() {
    if (operand == null) {
      operand = requireNonNull(imageOfVariable(general, type()));
    }
    return operand;
  }

  private @Nullable Node imageOfVariable(Type part, Node instance) {
    Node found = part.equals(variable) ? instance : null;
    for (int i = 0; found == null && i < part.parts().size(); i++) {
      found = imageOfVariable(part.part(i), instance.part(i));
    }
    return found;
  }

  @Override
  void advance() {
    if (!operand().isVariable() && !accepts(operand(), operand())) {
      types().conflict();
      numbers.forEach(NumberChoice::keepWrittenType);
    }
  }

  @Override
  List<Node> blockedOn() {
    return ifVariable(operand());
  }

  @Override
  boolean accepts(Node unknown, Node shape) {
    return operands.include(PartialTypes.snapshot(shape), workList().java)
        && numbers.stream().allMatch(number -> number.accepts(unknown, shape));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    return kind == Guess.OPERATOR
            && workList().isReady(operand())
            && types().tryUnify(operand(), types().graph.scalar(byDefault))
        ? Type.of(byDefault)
        : null;
  }

  @Override
  Type defaultType() {
    return Type.of(byDefault);
  }

  /** At a type that it lacks it takes its default, and the last inference blames the operand. */
  @Override
  Expr finish(Expr open) {
    if (operand().isVariable()) {
      return open;
    }
    Type chosen =
        accepts(operand(), operand()) ? new Freezer().freeze(operand()) : Type.of(byDefault);
    if (!(source instanceof Expr.Construct original)) {
      return chosen.is(Head.INT) ? source : new Expr.Const(open.span(), constantAt.apply(chosen));
    }
    return new Expr.Construct(
        open.span(),
        head,
        chosen.is(Head.INT) ? original.form() : constantAt.apply(chosen),
        ((Expr.Construct) open).operands());
  }
}
