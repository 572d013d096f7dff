package dev.bimorph.language.infer.bottomup;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Facts;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.source.Components;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Exprs;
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
final class Rounds {
  /** The pairs of a group, which hold while its free names have the same pairs in D. */
  private record Remembered(
      List<@Nullable PrincipalPair> under, List<PrincipalPair> pairs, List<Facts.Fact> facts) {}

  private final BottomUp engine;
  private final Graph graph;
  private final Facts facts;

  /** By the group's first definition. An inner rec would otherwise cost (k + 1) ^ depth. */
  private final IdentityHashMap<Expr, Remembered> remembered = new IdentityHashMap<>();

  private int depth;

  Rounds(BottomUp engine) {
    this.engine = engine;
    this.graph = engine.graph;
    this.facts = engine.context.facts();
  }

  List<PrincipalPair> pairsOf(List<Binding> group) {
    Map<Binder, Set<Binder>> free = new LinkedHashMap<>();
    group.forEach(member -> free.put(member.binder(), freeNames(member.definition())));
    if (depth == 0) {
      return compute(group, free);
    }
    List<@Nullable PrincipalPair> under = new ArrayList<>();
    free.values().forEach(names -> names.forEach(name -> under.add(engine.known.get(name))));
    Remembered earlier = remembered.get(group.get(0).definition());
    int mark = facts.mark();
    if (earlier != null && earlier.under().equals(under)) {
      facts.since(mark).addAll(earlier.facts());
    } else {
      earlier = new Remembered(under, compute(group, free), List.copyOf(facts.since(mark)));
      remembered.put(group.get(0).definition(), earlier);
    }
    return earlier.pairs().stream().map(pair -> pair.copy(graph)).toList();
  }

  private List<PrincipalPair> compute(List<Binding> group, Map<Binder, Set<Binder>> free) {
    if (free.values().stream().allMatch(names -> names.stream().noneMatch(free::containsKey))) {
      return group.stream().map(member -> engine.infer(member.definition())).toList(); // RECVAC
    }
    depth++;
    try {
      List<PrincipalPair> settled = iterate(group, free);
      return settled != null ? settled : engine.lastRule().pairsOf(group);
    } finally {
      depth--;
    }
  }

  /** Null if a round has no pair, or k rounds do not settle. The confirming round counts. */
  private @Nullable List<PrincipalPair> iterate(
      List<Binding> group, Map<Binder, Set<Binder>> free) {
    List<PrincipalPair> previous = leastInformative(group, free);
    int mark = facts.mark();
    try {
      for (int h = 1; h <= engine.context.iterations(); h++) {
        List<Evidence.Member> members = assume(group, previous);
        List<PrincipalPair> next = new ArrayList<>();
        for (Binding member : group) {
          next.add(engine.order.smallest(engine.infer(member.definition())));
          facts.recursion(member, next.get(next.size() - 1).type());
        }
        if (confirms(next, previous, members)) {
          return answer(previous, members);
        }
        facts.since(mark).clear();
        previous = next;
      }
    } catch (Rejection noPair) {
      facts.since(mark).clear();
    } finally {
      group.forEach(member -> engine.known.remove(member.binder()));
    }
    return null;
  }

  private List<Evidence.Member> assume(List<Binding> group, List<PrincipalPair> pairs) {
    List<Evidence.Member> members = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      PrincipalPair pair = pairs.get(i).copy(graph); // so that no remembered pair is taken for it
      Evidence.Member member = new Evidence.Member(group.get(i), pair.shape(), pair.uses());
      pair.evidence = new Evidence.Name(member, member.abstracted);
      pairs.set(i, pair);
      engine.known.put(member.name, pair);
      members.add(member);
    }
    return members;
  }

  private boolean confirms(
      List<PrincipalPair> next, List<PrincipalPair> previous, List<Evidence.Member> members) {
    for (int i = 0; i < members.size(); i++) {
      members.get(i).body = engine.order.specialise(next.get(i), previous.get(i));
      if (members.get(i).body == null) {
        return false;
      }
    }
    return true;
  }

  private static List<PrincipalPair> answer(
      List<PrincipalPair> pairs, List<Evidence.Member> members) {
    for (int i = 0; i < members.size(); i++) {
      pairs.get(i).evidence = new Evidence.Recursion(members, members.get(i));
    }
    return pairs;
  }

  /** p0: a new variable for the type, and for each name of FV_D in every body that it reaches. */
  private List<PrincipalPair> leastInformative(List<Binding> group, Map<Binder, Set<Binder>> free) {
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
    for (Binding member : group) {
      PrincipalPair p0 =
          PrincipalPair.simple(graph.variable(), new Evidence.Name(member.binder(), List.of()));
      for (Binder name : requireNonNull(assumed.get(member.binder()))) {
        p0.assume(new Use(name, graph.variable(), member.definition().span()));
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

  /** The paper's FV. Other definitions are constants here. */
  private Set<Binder> freeNames(Expr term) {
    Exprs.forEach(term, part -> graph.budget().spend(1));
    Set<Binder> names = Exprs.freeNames(term);
    names.removeIf(engine.context.definitions()::containsKey);
    return names;
  }
}
