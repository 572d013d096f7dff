package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.solve.Inequation;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.solve.Trail;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.Rec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** BR: Tatsuta and Damiani's bimorphic recursion, sections 2 to 4. */
public final class Bimorphic extends SharedCalls {
  /** There are n! nested readings, of 2^n definitions each. */
  private static final int LARGEST_NESTED_GROUP = 4;

  private Bimorphic(Context context) {
    super(context, false);
  }

  public static Rules rules() {
    return Rules.simple(engine(Bimorphic::new));
  }

  /** Figure 1, (rec): U, f : s1(u) |- e : u gives U |- rec f = e : s2(u). */
  @Override
  public Node rec(Rec e) {
    return graph.instantiate(asTuple(e.asGroup()).get(0)); // s2
  }

  @Override
  protected void bindLet(Binder binder, Expr definition) {
    if (definition instanceof Rec rec) {
      Node scheme = asTuple(rec.asGroup()).get(0); // generalising would only undo s2
      context.facts().typed(rec, scheme);
      bind(binder, scheme);
    } else {
      super.bindLet(binder, definition);
    }
  }

  /** The one inequation (u1, ..., un) <= (b1, ..., bn). Returns the generalised ui. */
  private List<Node> asTuple(List<Binding> group) {
    int outer = graph.level();
    graph.enterLevel(); // s1 and s2 leave the variables of U alone, and those are of outer levels
    openCalls(group);
    List<Node> u = inferAll(group);
    Inequation s1 = new Inequation(closeCalls(group, u), outer, List.of());
    Failures.solve(graph, List.of(s1));
    graph.leaveLevel();
    u.forEach(graph::generalise);
    return u;
  }

  /** The paper has no groups. We keep the first reading under which the definitions type. */
  @Override
  protected void bindGroup(List<Binding> written) {
    List<Binding> group = inReadingOrder(written);
    if (group.size() > LARGEST_NESTED_GROUP) {
      bindAsTuple(group);
      return;
    }
    Rejection asTuple = attempt(group, () -> bindAsTuple(group));
    if (asTuple != null && !bindInSomeOrder(List.of(), group)) {
      throw asTuple;
    }
  }

  /**
   * Readings may give different types, and moving a field must change none, so a class's cycle goes
   * by name. The run that only explains a failure keeps to the source.
   */
  private List<Binding> inReadingOrder(List<Binding> group) {
    return group.get(0).binder().is(Binder.Kind.DEFINITION) && !keepsCallsApart()
        ? group.stream().sorted(Comparator.comparing(member -> member.binder().name())).toList()
        : group;
  }

  private void bindAsTuple(List<Binding> group) {
    List<Node> schemes = asTuple(group);
    for (int i = 0; i < group.size(); i++) {
      bind(group.get(i).binder(), schemes.get(i));
    }
  }

  /** Tries the permutations that begin with {@code chosen}, in lexicographic order. */
  private boolean bindInSomeOrder(List<Binding> chosen, List<Binding> rest) {
    if (rest.isEmpty()) {
      return attempt(chosen, () -> bindNested(chosen)) == null;
    }
    for (int i = 0; i < rest.size(); i++) {
      List<Binding> longer = new ArrayList<>(chosen);
      List<Binding> shorter = new ArrayList<>(rest);
      longer.add(shorter.remove(i));
      if (bindInSomeOrder(longer, shorter)) {
        return true;
      }
    }
    return false;
  }

  private void bindNested(List<Binding> order) {
    Expr end = order.get(0).definition();
    Expr lets = nested(order, end);
    for (int i = 0; i < order.size(); i++) {
      Let let = (Let) lets;
      bindLet(let.binder(), let.definition());
      lets = let.body();
    }
  }

  /** Example 2.3: N(p then f = d, b) is let f = (rec f = N(p, d)) in N(p, b). */
  private static Expr nested(List<Binding> order, Expr body) {
    if (order.isEmpty()) {
      return body;
    }
    List<Binding> p = order.subList(0, order.size() - 1);
    Binding f = order.get(order.size() - 1);
    Expr rec = new Rec(f.definition().span(), f.binder(), nested(p, f.definition()));
    return new Let(body.span(), f.binder(), rec, nested(p, body));
  }

  /** Runs a reading; if it fails, undoes it and returns why. */
  private @Nullable Rejection attempt(List<Binding> group, Runnable reading) {
    int level = graph.level();
    int binders = monomorphic.size();
    int facts = context.facts().mark();
    Trail.Attempt attempt = graph.trail().begin();
    try {
      reading.run();
      graph.trail().keep(attempt);
      return null;
    } catch (Rejection rejection) {
      graph.trail().undo(attempt);
      graph.resetLevel(level);
      leaveMonomorphic(monomorphic.size() - binders);
      context.facts().since(facts).clear();
      abandonCalls(group);
      return rejection;
    }
  }
}
