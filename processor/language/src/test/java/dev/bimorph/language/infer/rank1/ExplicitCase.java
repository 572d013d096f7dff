package dev.bimorph.language.infer.rank1;

import static dev.bimorph.language.infer.rank1.Instantiations.builtin;

import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Pattern;
import dev.bimorph.language.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@code case} in System F. Each name of a pattern is a path of selections from the scrutinee, so
 * it can have abstractions of its own. Only the types matter: nothing runs these terms.
 */
record ExplicitCase(ExplicitTerms terms, Instantiations instantiations) {
  private static final FTerm LEFT = FTerm.primitive("a + b -> a");
  private static final FTerm RIGHT = FTerm.primitive("a + b -> b");
  private static final FTerm WHEN = FTerm.primitive("bool -> a -> a");
  private static final FTerm OR_ELSE = FTerm.primitive("a -> a -> a");

  FTerm of(SystemF outer, Expr.App e, Constant.Case eliminator) {
    FTerm.Name s = new FTerm.Name(new Object());
    boolean isValue = ExplicitTerms.isValue(e.argument(0));
    Function<SystemF, FTerm> arms =
        scope ->
            Terms.armsOf(eliminator, e.arguments()).stream()
                .map(arm -> arm(scope, arm, s, isValue))
                .reduce((a, b) -> OR_ELSE.at(scope.typeOf(a)).applyTo(a, b))
                .orElseThrow();
    return outer.let(s.name(), terms.term(outer, e.argument(0)), arms);
  }

  private FTerm arm(SystemF scope, Terms.Arm arm, FTerm scrutinee, boolean isValue) {
    List<FTerm> paths = new ArrayList<>();
    List<FTerm> tests = new ArrayList<>();
    match(scope, arm.pattern(), scrutinee, paths, tests);
    for (int i = 0; i < paths.size(); i++) {
      paths.set(i, terms.abstracted(arm.binders().get(i), isValue, paths.get(i)));
    }
    FTerm m = bindFrom(0, scope, arm, paths);
    for (FTerm test : tests) {
      m = WHEN.at(scope.typeOf(m)).applyTo(test, m);
    }
    return m;
  }

  private FTerm bindFrom(int i, SystemF scope, Terms.Arm arm, List<FTerm> paths) {
    if (i < paths.size()) {
      return scope.let(arm.binders().get(i), paths.get(i), s -> bindFrom(i + 1, s, arm, paths));
    } else if (arm.guard() == null) {
      return terms.monomorphic(scope, arm.body());
    }
    FTerm guard = terms.monomorphic(scope, arm.guard());
    FTerm body = terms.monomorphic(scope, arm.body());
    return WHEN.at(scope.typeOf(body)).applyTo(guard, body);
  }

  private void match(SystemF scope, Pattern p, FTerm m, List<FTerm> paths, List<FTerm> tests) {
    if (p instanceof Pattern.Name) {
      paths.add(m);
    } else if (p instanceof Pattern.Value value) {
      FType type = FType.of(value.literal().head());
      FTerm literal = new FTerm.Primitive(type);
      tests.add(builtin(Builtin.EQ).at(type).applyTo(literal, instantiations.mono(scope, m)));
    } else if (p instanceof Pattern.Data data) {
      List<FTerm> parts = select(scope, data.constructor(), m, tests);
      for (int i = 0; i < data.parts().size(); i++) {
        match(scope, data.parts().get(i), parts.get(i), paths, tests);
      }
    }
  }

  private List<FTerm> select(SystemF scope, Builtin constructor, FTerm whole, List<FTerm> tests) {
    if (constructor == Builtin.NIL || constructor == Builtin.CONS) {
      FTerm list = instantiations.mono(scope, whole);
      FType element = scope.typeOf(list).part(0);
      Function<Builtin, FTerm> of = operation -> builtin(operation).at(element).applyTo(list);
      tests.add(of.apply(Builtin.NULL));
      return List.of(of.apply(Builtin.HD), of.apply(Builtin.TL));
    }
    FTerm m = instantiations.strip(scope, whole);
    Stream<FTerm> selectors =
        constructor == Builtin.PAIR
            ? Stream.of(builtin(Builtin.FST), builtin(Builtin.SND))
            : Stream.of(constructor == Builtin.INL ? LEFT : RIGHT);
    return selectors.map(selector -> instantiations.side(scope, selector, m)).toList();
  }
}
