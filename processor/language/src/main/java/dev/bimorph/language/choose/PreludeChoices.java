package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a choice of each use of a prelude function that works at any type that an operator does.
 */
final class PreludeChoices {

  private PreludeChoices() {}

  /** Null unless the name is one of them. */
  static @Nullable OperatorChoice of(Expr.Var use, Library library, List<NumberChoice> numbers) {
    PreludeFunction function = functionOf(use, library);
    Export export = library.exportOf(use.binder());
    if (function == null
        || function.overloading() == PreludeFunction.Overloading.NONE
        || export == null) {
      return null;
    }

    Type variable = Type.variable();
    Type onInts = export.typing().type();
    int arity = onInts.part(1).is(Head.ARROW) ? 2 : 1;
    return new OperatorChoice(
        use,
        use.span(),
        new Constant.StandIn(use.binder().name(), withIntAs(variable, onInts), arity, true),
        variable,
        function.overloading() == PreludeFunction.Overloading.COMPARABLE
            ? OperandTypes.COMPARABLE
            : OperandTypes.NUMBERS,
        numbers,
        type -> function.at(type.head(), withIntAs(type, onInts), arity));
  }

  /** Whether its arguments are operands, whose literals are read at each other's type. */
  static boolean takesOperands(Expr.Var use, Library library) {
    PreludeFunction function = functionOf(use, library);
    return function == PreludeFunction.MIN || function == PreludeFunction.MAX;
  }

  private static @Nullable PreludeFunction functionOf(Expr.Var use, Library library) {
    return use.binder().is(Binder.Provenance.DEFINITION) && library.isOfPrelude(use.binder())
        ? PreludeFunction.ofField(use.binder().simpleName())
        : null;
  }

  private static Type withIntAs(Type other, Type type) {
    if (type.parts().isEmpty()) {
      return type.is(Head.INT) ? other : type;
    }
    return Type.of(type.head(), type.parts().stream().map(part -> withIntAs(other, part)).toList());
  }
}
