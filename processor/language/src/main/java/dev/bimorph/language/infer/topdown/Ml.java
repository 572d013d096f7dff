package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.infer.Site;
import dev.bimorph.language.infer.Values;
import dev.bimorph.language.problem.Role;
import dev.bimorph.language.solve.Inequation;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Rec;
import java.util.List;

/** ML: monomorphic recursion, as in Figueiredo and Camarao's FIX-M and LETREC-M. */
public class Ml extends SharedCalls {
  protected Ml(Context context, boolean regular) {
    super(context, regular);
  }

  public static Rules rules() {
    return Rules.simple(engine(context -> new Ml(context, false)), Rules.Extension.REFERENCES);
  }

  /** FIX-M: f : t |- e : t gives rec f = e : t. */
  @Override
  public final Node rec(Rec e) {
    return monomorphically(e.asGroup()).get(0);
  }

  /** LETREC-M: the members are monomorphic in the definitions, and polymorphic after them. */
  @Override
  protected final void bindGroup(List<Binding> group) {
    graph.enterLevel();
    List<Node> types = monomorphically(group);
    graph.leaveLevel();
    boolean isValue = !context.imperative() || Values.isValue(group);
    for (int i = 0; i < group.size(); i++) {
      close(group.get(i).binder(), types.get(i), isValue);
    }
  }

  private List<Node> monomorphically(List<Binding> group) {
    List<Node> calls = openCalls(group);
    List<Node> types = keepsCallsApart() ? inferAll(group) : checkAll(group, calls);
    for (Inequation.Side call : closeCalls(group, types)) {
      if (!graph.unify(call.general(), call.instance())) {
        throw Failures.callDiffers(graph, call, call.general(), false);
      }
    }
    return types;
  }

  private List<Node> checkAll(List<Binding> group, List<Node> types) {
    for (int i = 0; i < group.size(); i++) {
      Binding member = group.get(i);
      check(
          member.definition(),
          types.get(i),
          (graph, part, expected, found) -> {
            Role role =
                Role.of(Role.Kind.RECURSIVE_DEFINITION, member.binder().toString())
                    .asResult(member.definition() instanceof Lam);
            return Failures.mismatch(
                graph, Site.resultOf(part).span(), role, expected, found, null);
          });
    }
    return types;
  }
}
