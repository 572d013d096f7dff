package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code ???}. It chooses nothing, and only listens for the type that belongs there. */
final class HoleChoice extends Choice {
  HoleChoice(Expr.Const source) {
    super(source, source.span(), new Constant.Tentative("???", Type.variable(), 0, true));
  }

  @Override
  void advance() {}

  @Override
  List<Node> awaited() {
    return List.of();
  }

  @Override
  List<Node> wishes() {
    return evidence().variablesIn(List.of(type()));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    return null;
  }

  @Override
  Expr finish(Expr open) {
    return open;
  }
}
