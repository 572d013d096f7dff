package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;

/** ML: monomorphic recursion, as in Figueiredo and Camarao's FIX-M and LETREC-M. */
public class Ml extends SharedCalls {
  protected Ml(InferenceContext context, boolean regular) {
    super(context, regular);
  }

  public static SystemRules rules() {
    return SystemRules.simple(
        engine(context -> new Ml(context, false)), SystemRules.Extension.REFERENCES);
  }

  /** FIX-M: f : t |- e : t gives rec f = e : t. */
  @Override
  public TypedTerm rec(Expr.Rec e) {
    List<TypedTerm> t = atTheTypeOfItsCalls(e.asGroup());
    return recAt(e, recursion(e.asGroup(), t, false), t.get(0).type());
  }

  /** LETREC-M: the members are monomorphic in the definitions, and polymorphic after them. */
  @Override
  protected Draft.Recursion bindGroup(List<Expr.Binding> group) {
    graph.enterLevel();
    List<TypedTerm> t = atTheTypeOfItsCalls(group);
    graph.leaveLevel();
    return closeAll(group, t, mayGeneralise(group));
  }
}
