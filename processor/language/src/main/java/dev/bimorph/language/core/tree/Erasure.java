package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import java.util.List;

/** What of a core runs. */
public final class Erasure {
  private Erasure() {}

  /**
   * Takes off the outermost nodes that only explain types. {@code fix (fun f -> e)} becomes {@code
   * rec f = e}, as which it runs.
   */
  public static Core of(Core term) {
    if (term instanceof Core.Instance typed) {
      return of(typed.term());
    } else if (term instanceof Core.Generalisation typed) {
      return of(typed.term());
    } else if (term instanceof Core.Conjunction typed) {
      return of(typed.binding().definition());
    } else if (!(term instanceof Core.Operation operation)) {
      return term;
    } else if (operation.constant() instanceof Constant.Ascription) {
      return of(operation.operands().get(0));
    } else if (operation.constant() == Builtin.FIX
        && of(operation.operands().get(0)) instanceof Core.Lambda lambda) {
      Group group =
          new Group(
              Abstraction.NONE,
              List.of(new Binding(lambda.parameter(), Abstraction.NONE, lambda.body())));
      return new Core.Rec(
          term.span(), group, new Core.Variable(term.span(), lambda.parameter(), term.type()));
    }
    return term;
  }
}
