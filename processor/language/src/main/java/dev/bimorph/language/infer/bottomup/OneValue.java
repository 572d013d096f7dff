package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Calls definitions with several conjuncts from a term that need not tell them apart. */
final class OneValue {
  private OneValue() {}

  /** The term as it is, but giving another definition the same value for all its conjuncts. */
  static Expr forAllConjuncts(Expr term, Map<Binder, Type> definitions) {
    if (term instanceof Var use) {
      return expanded(use, definitions, false);
    } else if (term instanceof App app
        && app.constant() == Builtin.FIX
        && app.argument(0) instanceof Var use) {
      return new App(app.span(), app.function(), List.of(expanded(use, definitions, true)));
    }
    return Exprs.mapChildren(term, child -> forAllConjuncts(child, definitions));
  }

  /** {@code fix} needs to see both parameters of a function that makes a function. */
  static Expr expanded(Var use, Map<Binder, Type> definitions, boolean underFix) {
    Type type = definitions.getOrDefault(use.binder(), Type.UNIT);
    List<Integer> shape = new ArrayList<>(PrincipalPair.shapeOf(type));
    if (underFix && shape.size() == 1 && type.part(1).is(Head.ARROW)) {
      shape.add(1);
    }
    List<Binder> parameters = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (int conjuncts : shape) {
      Binder x = Binder.local("x");
      parameters.add(x);
      arguments.addAll(Collections.nCopies(conjuncts, new Var(use.span(), x)));
    }
    return Terms.lambda(use.span(), parameters, Terms.apply(use.span(), use, arguments));
  }
}
