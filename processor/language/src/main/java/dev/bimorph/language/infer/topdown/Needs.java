package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What a term needs of its surroundings in {@link MlPrime}.
 *
 * @param free one for each use of a free variable {@code ?y}
 * @param calls one for each use of a recursive name inside its own group
 * @param checks those that inner {@code rec}s could not finish
 */
record Needs(List<Assumption> free, List<Assumption> calls, List<CallCheck> checks) {
  Needs() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  boolean isEmpty() {
    return free.isEmpty() && !concernRecursion();
  }

  boolean concernRecursion() {
    return !calls.isEmpty() || !checks.isEmpty();
  }

  void addAll(Needs more) {
    free.addAll(more.free);
    calls.addAll(more.calls);
    checks.addAll(more.checks);
  }

  Needs map(UnaryOperator<Node> copy, Budget budget) {
    Needs copies = new Needs();
    budget.spend(20L * (free.size() + calls.size() + checks.size()));
    free.forEach(need -> copies.free.add(need.map(copy)));
    calls.forEach(need -> copies.calls.add(need.map(copy)));
    for (CallCheck check : checks) {
      budget.spend(check.fixed().size());
      copies.checks.add(check.map(copy));
    }
    return copies;
  }

  /** Without this, each {@code let} that uses the one before it twice would double the needs. */
  Needs withoutRepeats(Graph graph) {
    return new Needs(distinct(free, graph), distinct(calls, graph), checks);
  }

  private static List<Assumption> distinct(List<Assumption> all, Graph graph) {
    List<Assumption> kept = new ArrayList<>();
    Map<Binder, List<Node>> byName = new HashMap<>();
    for (Assumption need : all) {
      List<Node> earlier = byName.computeIfAbsent(need.name(), name -> new ArrayList<>());
      if (earlier.stream().noneMatch(type -> graph.equal(type, need.type()))) {
        earlier.add(need.type());
        kept.add(need);
      }
    }
    return kept;
  }
}
