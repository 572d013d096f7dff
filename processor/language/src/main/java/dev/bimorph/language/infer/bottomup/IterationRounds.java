package dev.bimorph.language.infer.bottomup;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.graph.Components;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Damiani's rule RECPk, and section 7 for groups: up to k rounds from the least informative pair,
 * and then the system's last rule. Definition 19 tries the last rule first, which refuses {@code
 * rec f = rec g = f (g g)}; we iterate first.
 */
final class IterationRounds {
  /** The pairs of a group, which hold while its free names have the same pairs in D. */
  private record RememberedGroup(List<@Nullable PrincipalPair> under, TypedRecursion typed) {}

  private final BottomUp engine;
  private final Graph graph;

  /** By the group's first definition. An inner rec would otherwise cost (k + 1) ^ depth. */
  private final IdentityHashMap<Expr, RememberedGroup> remembered = new IdentityHashMap<>();

  private int depth;

  IterationRounds(BottomUp engine) {
    this.engine = engine;
    this.graph = engine.graph;
  }

  TypedRecursion typeOf(List<Expr.Binding> group) {
    Map<Binder, Set<Binder>> free = new LinkedHashMap<>();
    group.forEach(member -> free.put(member.binder(), freeNames(member.definition())));
    if (depth == 0) {
      return compute(group, free);
    }
    List<@Nullable PrincipalPair> under = new ArrayList<>();
    free.values().forEach(names -> names.forEach(name -> under.add(engine.known.get(name))));
    RememberedGroup earlier = remembered.get(group.get(0).definition());
    if (earlier == null || !earlier.under().equals(under)) {
      earlier = new RememberedGroup(under, compute(group, free));
      remembered.put(group.get(0).definition(), earlier);
    }
    return earlier.typed();
  }

  private TypedRecursion compute(List<Expr.Binding> group, Map<Binder, Set<Binder>> free) {
    if (free.values().stream().allMatch(names -> names.stream().noneMatch(free::containsKey))) {
      // RECVAC: a definition that names no member has the pair of its body.
      new RoundSteps(graph.trace(), group).vacuous();
      return TypedRecursion.of(
          group, group.stream().map(member -> engine.infer(member.definition())).toList());
    }
    depth++;
    try {
      RoundSteps steps = new RoundSteps(graph.trace(), group);
      return graph.trace().under(steps::heading, () -> byRounds(group, free, steps));
    } finally {
      depth--;
    }
  }

  private TypedRecursion byRounds(
      List<Expr.Binding> group, Map<Binder, Set<Binder>> free, RoundSteps steps) {
    List<PrincipalPair> pairs = leastInformative(group, free);
    boolean settled;
    try {
      settled = iterate(group, pairs, steps);
    } catch (Rejection noPair) {
      steps.noPair(engine.lastRule().name);
      return engine.lastRule().typeOf(group);
    }
    if (!settled) {
      steps.ranOut(engine.context.iterations(), engine.lastRule().name);
    }
    try {
      return settled ? TypedRecursion.of(group, pairs) : engine.afterRounds(group, pairs);
    } catch (Rejection rejection) {
      boolean isOfCalls =
          rejection.problem() instanceof Problem.CallDoesNotFit
              || rejection.problem() instanceof Problem.UsesDiffer;
      throw isOfCalls
          ? rejection.noting(new Note.RoundsRanOut(engine.context.iterations()))
          : rejection;
    }
  }

  /**
   * Replaces {@code pairs} by those of each round, and says whether k rounds settle; the confirming
   * round counts. A declared pair stays, and gets one round even if k is 0. It throws if a round
   * has no pair.
   */
  private boolean iterate(List<Expr.Binding> group, List<PrincipalPair> pairs, RoundSteps steps) {
    boolean hasDeclared = assume(group, List.copyOf(pairs), pairs);
    steps.round(0, pairs);
    try {
      for (int h = 1; h <= Math.max(engine.context.iterations(), hasDeclared ? 1 : 0); h++) {
        List<PrincipalPair> next = new ArrayList<>();
        for (Expr.Binding member : group) {
          next.add(engine.order.smallest(engine.infer(member.definition())));
        }
        steps.round(h, next);
        if (confirms(next, pairs)) {
          steps.settled();
          return true;
        }
        assume(group, next, pairs);
      }
      return false;
    } finally {
      group.forEach(member -> engine.known.remove(member.binder()));
    }
  }

  /**
   * Puts each member in D, and into {@code pairs}, at the pair found or else at its declared one.
   * Says whether any is declared.
   */
  private boolean assume(
      List<Expr.Binding> group, List<PrincipalPair> found, List<PrincipalPair> pairs) {
    boolean hasDeclared = false;
    for (int i = 0; i < group.size(); i++) {
      PrincipalPair declared = engine.declaredPairOf(group.get(i).binder());
      hasDeclared |= declared != null;
      pairs.set(i, declared != null ? declared : found.get(i));
      engine.known.put(group.get(i).binder(), pairs.get(i));
    }
    return hasDeclared;
  }

  /**
   * If each new pair is {@code <=spc} the one assumed, its derivation becomes that of the assumed
   * one.
   */
  private boolean confirms(List<PrincipalPair> next, List<PrincipalPair> previous) {
    List<PairOrder.Witness> witnesses = new ArrayList<>();
    for (int i = 0; i < next.size(); i++) {
      PairOrder.Witness witness = engine.order.specialise(next.get(i), previous.get(i));
      if (witness == null) {
        return false;
      }
      witnesses.add(witness);
    }
    for (int i = 0; i < next.size(); i++) {
      engine.order.derive(next.get(i), previous.get(i), witnesses.get(i));
    }
    return true;
  }

  /** p0: a new variable for the type, and for each name of FV_D in every body that it reaches. */
  private List<PrincipalPair> leastInformative(
      List<Expr.Binding> group, Map<Binder, Set<Binder>> free) {
    Map<Binder, Set<Binder>> assumed = new HashMap<>();
    Function<Binder, Set<Binder>> namedBy = member -> requireNonNull(free.get(member));
    for (List<Binder> component :
        Components.of(
            free.keySet(), m -> namedBy.apply(m).stream().filter(free::containsKey).toList())) {
      Set<Binder> names = new LinkedHashSet<>();
      for (Binder member : component) {
        for (Binder name : namedBy.apply(member)) {
          names.addAll(
              free.containsKey(name) ? assumed.getOrDefault(name, Set.of()) : assumedFor(name));
        }
      }
      component.forEach(member -> assumed.put(member, names));
    }
    List<PrincipalPair> pairs = new ArrayList<>();
    for (Expr.Binding member : group) {
      PrincipalPair p0 = PrincipalPair.simple(graph.variable(), Drafts.NONE_YET);
      for (Binder name : requireNonNull(assumed.get(member.binder()))) {
        p0.assume(new Assumption(name, graph.variable(), member.definition().span()));
      }
      pairs.add(p0);
    }
    return pairs;
  }

  /** FV_D: a name in D stands for what its pair assumes. The paper prints FV here. */
  private Set<Binder> assumedFor(Binder name) {
    PrincipalPair pair = engine.known.get(name);
    return pair != null ? pair.assumptions.keySet() : Set.of(name);
  }

  /** The paper's FV, to which another definition is a constant. */
  private Set<Binder> freeNames(Expr term) {
    Exprs.forEach(term, part -> graph.budget().spend(1));
    Set<Binder> names = Exprs.freeNames(term);
    names.removeIf(engine.context.definitions()::containsKey);
    return names;
  }
}
