package dev.bimorph.language.infer.rankn;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads off a term where its quantified types stand. */
final class Annotations {
  /**
   * A recursive definition that is all that a term comes to, and the quantified type that is left
   * for it.
   */
  record Recursion(Binder name, Type type) {}

  private final Map<Binder, Type> ofParameters = new HashMap<>();

  /**
   * {@code fun (x : t) -> b} has become {@code fun y -> let x = (y : t) in b}, with an ascription
   * that converts nothing.
   */
  Annotations(List<DefinitionToType> group) {
    for (DefinitionToType goal : group) {
      Exprs.forEach(
          goal.term(),
          part -> {
            if (part instanceof Expr.Construct e
                && e.form() instanceof Constant.Ascription ascription
                && !ascription.mayConvert()
                && !ascription.type().isSimple()
                && e.operand(0) instanceof Expr.Var parameter) {
              ofParameters.put(parameter.binder(), ascription.type());
            }
          });
    }
  }

  /** Null unless the parameter is ascribed a type with a quantifier. */
  @Nullable Type ofParameter(Binder name) {
    return ofParameters.get(name);
  }

  /** Null unless the term is ascribed a type with a quantifier. */
  static @Nullable Type ofTerm(Expr term) {
    return term instanceof Expr.Construct e
            && e.form() instanceof Constant.Ascription ascription
            && !ascription.type().isSimple()
        ? ascription.type()
        : null;
  }

  /**
   * Whether the term, or one of the parameters that it begins with, is ascribed a type with a
   * quantifier.
   */
  boolean raiseTheRankOf(Expr term) {
    return ofTerm(term) != null
        || (term instanceof Expr.Lam lambda
            && (ofParameters.containsKey(lambda.parameter())
                || (lambda.body() instanceof Expr.Lam && raiseTheRankOf(lambda.body()))));
  }

  /**
   * The {@code rec} to which a quantified type falls, if any. In {@code fun y -> rec f = e} at
   * {@code forall a b. a -> b -> a}, that is {@code f} at {@code forall b. b -> a}: the variables
   * of outer parameters stay fixed.
   */
  static @Nullable Recursion recursionIn(Expr term, Type quantified) {
    Set<Type> variables = new LinkedHashSet<>(quantified.bound());
    Type type = quantified.body();
    Set<Binder> recursive = new HashSet<>();
    Expr rest = term;
    while (true) {
      if (rest instanceof Expr.Lam lambda && type.is(Head.ARROW)) {
        variables.removeAll(type.part(0).nodes());
        type = type.part(1);
        rest = lambda.body();
      } else if (rest instanceof Expr.Let let) {
        if (let.definition() instanceof Expr.Rec rec) {
          recursive.add(rec.binder());
        }
        rest = let.body();
      } else if (rest instanceof Expr.LetRec let) {
        let.group().forEach(member -> recursive.add(member.binder()));
        rest = let.body();
      } else {
        Binder name =
            rest instanceof Expr.Rec rec
                ? rec.binder()
                : rest instanceof Expr.Var use && recursive.contains(use.binder())
                    ? use.binder()
                    : null;
        variables.retainAll(type.nodes());
        return name == null ? null : new Recursion(name, Type.forall(List.copyOf(variables), type));
      }
    }
  }
}
