package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;

/** {@code ???}. It chooses nothing, and only listens for the type that belongs there. */
final class HoleChoice extends Choice {
  HoleChoice(Expr.Const source) {
    super(source, source.span(), new Constant.StandIn("???", Type.variable(), 0, true));
  }

  @Override
  List<Node> preferablyKnown() {
    return types().variablesIn(List.of(type()));
  }

  @Override
  Expr finish(Expr open) {
    return open;
  }
}
