package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code c ? a : b} in a Java lambda. Numbers are promoted, as JLS 15.25.2 has it. */
final class ConditionalChoice extends Choice {
  private @Nullable Head promoted;
  private boolean isDecided;

  ConditionalChoice(Expr.Construct source) {
    super(
        source,
        source.head(),
        new Constant.StandIn(
            "?:",
            Type.arrows(List.of(Type.BOOL, Type.variable(), Type.variable()), Type.variable()),
            3,
            false));
  }

  private Node branch(int index) {
    return type().after(index).part(0).find();
  }

  @Override
  void advance() {
    if (isDecided || branch(1).isVariable() || branch(2).isVariable()) {
      return;
    }
    Head yes = branch(1).head();
    Head no = branch(2).head();
    if (!yes.equals(no) && yes.javaClass() == null && no.javaClass() == null) {
      promoted =
          narrowed(2, yes) != null
              ? yes
              : narrowed(1, no) != null
                  ? no
                  : Set.of(yes, no).equals(Set.of(Head.BYTE, Head.SHORT))
                      ? Head.SHORT
                      : Widening.common(yes, no);
    }
    decide();
  }

  private void decide() {
    isDecided = true;
    if (promoted == null) {
      types().unify(branch(1), branch(2));
    }
    types().unify(type().after(3), promoted == null ? branch(1) : types().graph.scalar(promoted));
  }

  /** A branch at a smaller type, if it is an {@code int} constant that fits there; else null. */
  private @Nullable Object narrowed(int index, Head small) {
    if (!(((Expr.Construct) source).operand(index) instanceof Expr.Const c
        && c.constant() instanceof Constant.Literal literal
        && literal.value() instanceof Integer boxed)) {
      return null;
    }
    int value = boxed;
    return small.equals(Head.CHAR) && (char) value == value
        ? (Object) (char) value
        : small.equals(Head.SHORT) && (short) value == value
            ? (Object) (short) value
            : small.equals(Head.BYTE) && (byte) value == value ? (Object) (byte) value : null;
  }

  @Override
  List<Node> blockedOn() {
    return isDecided
        ? List.of()
        : Stream.of(branch(1), branch(2)).filter(Node::isVariable).toList();
  }

  @Override
  List<Node> determines() {
    return List.of(type().after(3));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    if (isDecided || kind != Guess.OPERAND || !blockedOn().stream().allMatch(workList()::isReady)) {
      return null;
    }
    decide();
    return Type.variable();
  }

  @Override
  @Nullable Rejection failure() {
    return promoted == null && !branch(1).is(branch(2).head())
        ? FluentErrors.inJavaLambda(head, "`?:` whose branches are of different classes")
        : null;
  }

  @Override
  Expr finish(Expr open) {
    List<Expr> operands = new ArrayList<>(operandsOf(open));
    for (int i = 1; promoted != null && i < 3; i++) {
      Object constant = narrowed(i, promoted);
      operands.set(
          i,
          constant != null
              ? new Expr.Const(operands.get(i).span(), new Constant.Literal(constant))
              : Widening.of(operands.get(i), branch(i).head(), promoted));
    }
    return Constructs.of(open.span(), head, Builtin.IF, operands);
  }
}
