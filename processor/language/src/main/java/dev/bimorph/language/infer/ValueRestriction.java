package dev.bimorph.language.infer;

import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.syntax.term.Expr;
import java.util.IdentityHashMap;
import java.util.List;

/** Which terms are values, and so may be polymorphic beside references. */
public final class ValueRestriction {
  /** RANK1 asks again at each level of a nested pair. */
  private final IdentityHashMap<Expr, Boolean> constructs = new IdentityHashMap<>();

  public boolean isValue(Expr term) {
    if (term instanceof Expr.Construct construct) {
      Boolean known = constructs.get(construct);
      if (known == null) {
        known = buildsFromValues(construct);
        constructs.put(construct, known);
      }
      return known;
    } else if (term instanceof Expr.Const c && c.constant() instanceof Constant.Foreign foreign) {
      // Without parameters it is a call, such as `ArrayList.new`, and makes its container at once.
      return foreign.arity() > 0 || !foreign.member().needsImperative();
    } else if (term instanceof Expr.Const c && c.constant() instanceof Constant.StandIn open) {
      return open.isConstructor();
    } else if (term instanceof Expr.Rec rec) {
      return isFunction(rec.definition());
    }
    return term instanceof Expr.Var || term instanceof Expr.Const || term instanceof Expr.Lam;
  }

  public static boolean isValue(List<Expr.Binding> group) {
    return group.stream().allMatch(member -> isFunction(member.definition()));
  }

  private static boolean isFunction(Expr term) {
    return term instanceof Expr.Lam
        || (term instanceof Expr.Rec rec && isFunction(rec.definition()));
  }

  private boolean buildsFromValues(Expr.Construct construct) {
    if (!construct.form().isConstructor()) {
      return false;
    }
    for (Expr.Operand operand : construct.operands()) {
      if (!isValue(operand.body())) {
        return false;
      }
    }
    return true;
  }
}
