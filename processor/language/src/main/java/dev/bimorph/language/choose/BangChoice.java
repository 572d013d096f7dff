package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code !e}, which negates a {@code bool} as in Java, and reads a reference as in ML. If nothing
 * tells which, it reads only in a definition that has references elsewhere.
 */
final class BangChoice extends Choice {
  private final Builtin byDefault;

  BangChoice(Expr.Construct source, Builtin byDefault) {
    super(source, source.head(), anything("!", 1, false));
    this.byDefault = byDefault;
  }

  private Node operand() {
    return type().part(0);
  }

  private Builtin meaning() {
    return operand().is(Head.BOOL) ? Builtin.NOT : operand().is(Head.REF) ? Builtin.GET : byDefault;
  }

  @Override
  void advance() {
    if (!operand().isVariable()) {
      types().unify(type(), Importer.fresh(types().graph, meaning().type()));
    }
  }

  @Override
  List<Node> blockedOn() {
    return ifVariable(operand());
  }

  @Override
  List<Node> determines() {
    return List.of(type().part(1));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    // A result that is known to be no bool can only come out of a reference.
    Node result = type().part(1);
    Builtin guessed = result.isVariable() || result.is(Head.BOOL) ? byDefault : Builtin.GET;
    return kind == Guess.OPERATOR
            && workList().isReady(operand())
            && types().tryUnify(type(), Importer.fresh(types().graph, guessed.type()))
        ? PartialTypes.snapshot(operand())
        : null;
  }

  @Override
  Expr finish(Expr open) {
    return Constructs.of(open.span(), head, meaning(), operandsOf(open));
  }
}
