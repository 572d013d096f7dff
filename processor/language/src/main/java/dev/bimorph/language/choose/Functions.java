package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;

/**
 * Finds the terms that do nothing until they are called. Only those can take a dictionary first.
 */
public final class Functions {
  private Functions() {}

  /**
   * True of {@code fun x -> e} and {@code foldLeft (+) 0}; false of {@code let t = table () in f
   * t}.
   */
  public static boolean isValue(Expr term, Library library) {
    return !(term instanceof Expr.Construct)
        && !(term instanceof Expr.Const c
            && c.constant().arity() == 0
            && !(c.constant() instanceof Placeholder))
        && doesNothing(term, library);
  }

  static boolean doesNothing(Expr term, Library library) {
    if (term instanceof Expr.App call) {
      Export callee =
          call.function() instanceof Expr.Var name && library.isOfPrelude(name.binder())
              ? library.exportOf(name.binder())
              : null;
      boolean isPartial =
          callee != null
              ? arrowsOf(callee.typing().type()) > call.arguments().size()
              : call.function() instanceof Expr.Const c
                  && c.constant().arity() > call.arguments().size();
      if (!isPartial) {
        return false;
      }
    } else if (term instanceof Expr.Construct e
        && !(e.form() instanceof Constant constant
            && constant.isConstructor()
            && !(constant instanceof Constant.Foreign))) {
      return false;
    } else if (term instanceof Expr.Const c
        && c.constant() instanceof Placeholder.Overloaded named) {
      return named.members().candidates().stream().allMatch(member -> member.arity() > 0);
    }
    return term instanceof Expr.Lam
        || Exprs.children(term).stream().allMatch(part -> doesNothing(part, library));
  }

  private static int arrowsOf(Type type) {
    return type.is(Head.ARROW) ? 1 + arrowsOf(type.part(1)) : 0;
  }
}
