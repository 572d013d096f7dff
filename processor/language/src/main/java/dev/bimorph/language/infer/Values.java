package dev.bimorph.language.infer;

import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Terms;
import java.util.IdentityHashMap;
import java.util.List;

/** Which terms are values, for the value restriction. */
public final class Values {
  /** RANK1 asks again at each level of a nested pair. */
  private final IdentityHashMap<Expr, Boolean> applications = new IdentityHashMap<>();

  public boolean isValue(Expr term) {
    if (term instanceof App app) {
      Boolean known = applications.get(app);
      if (known == null) {
        known = constructs(app);
        applications.put(app, known);
      }
      return known;
    } else if (term instanceof Const c && c.constant() instanceof Constant.Foreign foreign) {
      // Without parameters it is a call, such as `ArrayList.new`, and makes its container at once.
      return foreign.arity() > 0 || !foreign.member().needsImperative();
    } else if (term instanceof Rec rec) {
      return rec.definition() instanceof Lam;
    }
    return term instanceof Var || term instanceof Const || term instanceof Lam;
  }

  public static boolean isValue(List<Binding> group) {
    return group.stream().allMatch(member -> member.definition() instanceof Lam);
  }

  private boolean constructs(App app) {
    Constant constant = app.constant();
    if (constant == null || !constant.isConstructor() || !Terms.isSaturatedConstant(app)) {
      return false;
    }
    for (Expr argument : app.arguments()) {
      if (!isValue(argument)) {
        return false;
      }
    }
    return true;
  }
}
