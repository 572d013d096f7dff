package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Trail;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * BR: Tatsuta and Damiani's bimorphic recursion, sections 2 to 4. The paper has no references.
 * Under the value restriction a {@code rec} that is no function has ML's rule, since its calls must
 * not be instances.
 */
public final class Bimorphic extends Ml {
  /** There are n! nested readings, of 2^n definitions each. */
  private static final int LARGEST_NESTED_GROUP = 4;

  private Bimorphic(InferenceContext context) {
    super(context, false);
  }

  public static SystemRules rules() {
    return SystemRules.simple(engine(Bimorphic::new), SystemRules.Extension.REFERENCES);
  }

  /** Figure 1, (rec): U, f : s1(u) |- e : u gives U |- rec f = e : s2(u). */
  @Override
  public TypedTerm rec(Expr.Rec e) {
    if (!mayGeneralise(e)) {
      return super.rec(e);
    }
    Draft.Recursion f = bindAsTuple(e.asGroup());
    return recAt(e, f, graph.instantiate(schemeOf(e.binder()))); // s2
  }

  @Override
  protected Draft.Definition bindLet(Binder binder, Expr definition) {
    if (!(definition instanceof Expr.Rec rec) || !mayGeneralise(rec)) {
      return super.bindLet(binder, definition);
    }
    Draft.Recursion f = bindAsTuple(rec.asGroup());
    return close(
        binder, recAt(rec, f, schemeOf(rec.binder())), true); // Generalising would only undo s2.
  }

  private Draft.Recursion bindAsTuple(List<Expr.Binding> group) {
    return bindBimorphically(group, () -> inferAll(group));
  }

  /**
   * Solves the one inequation (u1, ..., un) <= (b1, ..., bn), where bi is the type of the calls.
   */
  private Draft.Recursion bindBimorphically(
      List<Expr.Binding> group, Supplier<List<TypedTerm>> definitions) {
    int outer = graph.level();
    graph.enterLevel(); // s1 and s2 leave the variables of U alone, and those are of outer levels.
    openCalls(group);
    List<TypedTerm> u = definitions.get();
    Inequation s1 = new Inequation(closeCalls(group, u), outer, List.of());
    Failures.solve(graph, List.of(s1));
    graph.leaveLevel();
    return closeAll(group, u, true);
  }

  /** The paper has no groups. We keep the first reading under which the definitions type. */
  @Override
  protected Draft.Recursion bindGroup(List<Expr.Binding> written) {
    if (!mayGeneralise(written)) {
      return super.bindGroup(written);
    }
    List<Expr.Binding> group = inReadingOrder(written);
    Map<Binder, Draft.Definition> typed = new HashMap<>();
    bindInFirstReading(group).forEach(member -> typed.put(member.binder(), member));
    return new Draft.Recursion(
        written.stream().map(member -> requireNonNull(typed.get(member.binder()))).toList());
  }

  /**
   * Readings may give different types, and moving a field must change none, so a class's cycle goes
   * by name. The run that only explains a failure keeps to the source.
   */
  private List<Expr.Binding> inReadingOrder(List<Expr.Binding> group) {
    return group.get(0).binder().is(Binder.Provenance.DEFINITION) && !keepsCallsApart()
        ? group.stream().sorted(Comparator.comparing(member -> member.binder().name())).toList()
        : group;
  }

  private List<Draft.Definition> bindInFirstReading(List<Expr.Binding> group) {
    if (group.size() > LARGEST_NESTED_GROUP) {
      try {
        return bindAsTuple(group).members();
      } catch (Rejection rejection) {
        Problem problem = rejection.problem();
        boolean isOfCalls =
            problem instanceof Problem.CallDoesNotFit || problem instanceof Problem.UsesDiffer;
        throw isOfCalls
            ? rejection.noting(new Note.GroupTooLarge(group.size(), LARGEST_NESTED_GROUP))
            : rejection;
      }
    }
    try {
      return graph
          .trace()
          .under(
              () -> "The group read as one rec of a tuple:",
              () -> tentatively(group, () -> bindAsTuple(group).members()));
    } catch (Rejection asTuple) {
      return bindInSomeOrder(List.of(), group).orElseThrow(() -> asTuple);
    }
  }

  /** Tries the permutations that begin with {@code chosen}, in lexicographic order. */
  private Optional<List<Draft.Definition>> bindInSomeOrder(
      List<Expr.Binding> chosen, List<Expr.Binding> rest) {
    if (rest.isEmpty()) {
      try {
        return Optional.of(
            graph
                .trace()
                .under(
                    () ->
                        "The group read as nested recs, from the inside out "
                            + chosen.stream().map(Expr.Binding::binder).toList()
                            + ":",
                    () -> tentatively(chosen, () -> bindNested(chosen))));
      } catch (Rejection untypable) {
        return Optional.empty();
      }
    }
    Optional<List<Draft.Definition>> found = Optional.empty();
    for (int i = 0; i < rest.size() && found.isEmpty(); i++) {
      List<Expr.Binding> longer = new ArrayList<>(chosen);
      List<Expr.Binding> shorter = new ArrayList<>(rest);
      longer.add(shorter.remove(i));
      found = bindInSomeOrder(longer, shorter);
    }
    return found;
  }

  /**
   * Example 2.3: N(p then f = d, b) is let f = (rec f = N(p, d)) in N(p, b).
   *
   * <p>What runs is the group as written, so each member keeps only its last derivation. The copies
   * of p inside f assumed less of f than the last ones do, so d uses instances of those too.
   */
  private List<Draft.Definition> bindNested(List<Expr.Binding> order) {
    if (order.isEmpty()) {
      return new ArrayList<>();
    }
    List<Expr.Binding> p = order.subList(0, order.size() - 1);
    List<Expr.Binding> f = List.of(order.get(order.size() - 1));
    Draft.Recursion outermost =
        bindBimorphically(
            f,
            () -> {
              bindNested(p);
              return inferAll(f);
            });
    List<Draft.Definition> members = bindNested(p);
    members.addAll(outermost.members());
    return members;
  }

  /** Runs a reading, and undoes it if it is rejected. */
  private List<Draft.Definition> tentatively(
      List<Expr.Binding> group, Supplier<List<Draft.Definition>> reading) {
    int level = graph.level();
    int binders = monomorphic.size();
    Trail.Attempt attempt = graph.trail().begin();
    try {
      List<Draft.Definition> members = reading.get();
      graph.trail().keep(attempt);
      return members;
    } catch (Rejection rejection) {
      graph.trail().undo(attempt);
      graph.resetLevel(level);
      leaveMonomorphic(monomorphic.size() - binders);
      abandonCalls(group);
      throw rejection;
    }
  }
}
