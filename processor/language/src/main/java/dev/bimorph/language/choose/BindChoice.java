package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code let* x = e in b}, which goes on with the value of a {@code Some} or of an {@code inr}. */
final class BindChoice extends Choice {
  private static final Type RESULT = Type.variable();

  private boolean isLinked;

  BindChoice(Expr.Construct source) {
    super(
        source,
        source.head(),
        new Constant.StandIn(
            "let*",
            Type.arrows(List.of(Type.variable(), Type.arrow(Type.variable(), RESULT)), RESULT),
            2,
            false));
  }

  /** The {@code match} that it stands for. */
  static Expr spelledOut(Expr.Construct bind, boolean onSum) {
    Span head = bind.head();
    Expr.Lam rest = (Expr.Lam) bind.operand(1);
    Binder left = Binder.local("failure");
    Pattern value =
        new Pattern.Data(
            head,
            onSum ? Builtin.INR : Builtin.SOME,
            List.of(new Pattern.Name(head, rest.parameter())));
    Expr.Arm otherwise =
        onSum
            ? new Expr.Arm(
                new Pattern.Data(head, Builtin.INL, List.of(new Pattern.Name(head, left))),
                null,
                Constructs.of(head, head, Builtin.INL, List.of(new Expr.Var(head, left))))
            : new Expr.Arm(
                new Pattern.Data(head, Builtin.NONE, List.of()),
                null,
                new Expr.Const(head, Builtin.NONE));
    return Constructs.match(
        bind.span(), bind.operand(0), List.of(otherwise, new Expr.Arm(value, null, rest.body())));
  }

  private Node given() {
    return type().part(0);
  }

  private Node result() {
    return type().after(2);
  }

  private boolean isOnSum() {
    return given().is(Head.SUM) || (given().isVariable() && result().is(Head.SUM));
  }

  @Override
  void advance() {
    if (!isLinked && !(given().isVariable() && result().isVariable())) {
      link();
    }
  }

  private void link() {
    Graph graph = types().graph;
    Node value = type().part(1).part(0).part(0);
    Node left = graph.variable();
    boolean onSum = isOnSum();
    types()
        .unify(
            given(), onSum ? graph.node(Head.SUM, left, value) : graph.node(Head.OPTIONAL, value));
    types()
        .unify(
            result(),
            onSum ? graph.node(Head.SUM, left, graph.variable()) : types().shape(Head.OPTIONAL, 1));
    isLinked = true;
  }

  @Override
  List<Node> blockedOn() {
    return isLinked ? List.of() : List.of(given().find(), result().find());
  }

  @Override
  List<Node> determines() {
    return List.of(type().part(1).part(0).part(0));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    if (isLinked || kind != Guess.OPERATOR || !workList().isReady(given())) {
      return null;
    }
    link();
    return Type.of(Head.OPTIONAL, Type.variable());
  }

  @Override
  Expr finish(Expr open) {
    return spelledOut((Expr.Construct) open, isOnSum());
  }
}
