package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Matcher;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Figueiredo and Camarao's way to solve checks without a search: a bounded number of rounds. */
final class CheckRounds {
  private final Graph graph;
  private final List<CallCheck> checks;

  CheckRounds(Graph graph, List<CallCheck> checks) {
    this.graph = graph;
    this.checks = checks;
  }

  /**
   * Whether all checks hold after at most l rounds, where l counts the variables that may be
   * renamed.
   */
  boolean run(List<Node> definitions, List<Node> fixed) {
    Set<Node> unfixed = unfixed(definitions, fixed);
    checks.forEach(
        check -> unfixed.addAll(unfixed(List.of(check.side().general()), check.fixed())));
    int l = Math.max(1, unfixed.size());
    List<Inequation> inequations = checks.stream().map(CallCheck::inequation).toList();
    show("Checks at first");
    for (int round = 0; !inequations.stream().allMatch(q -> Matcher.holds(graph, q)); round++) {
      if (round == l) {
        graph
            .trace()
            .step("The rounds have run out, with one for each variable that may be renamed.");
        return false;
      }
      // On an untypable term each round can double the graph; this finds it out before that.
      Failures.probe(graph, inequations);
      List<Node> copies = new ArrayList<>();
      checks.forEach(
          check -> copies.add(graph.renaming(check.fixed()).apply(check.side().general())));
      for (int i = 0; i < checks.size(); i++) {
        unify(checks.get(i), copies.get(i), true);
      }
      if (graph.trace().isOn()) {
        show("Round " + (round + 1));
      }
    }
    graph.trace().step("Each call is an instance of its definition, so rule FIX ends it.");
    return true;
  }

  private void show(String when) {
    Trace trace = graph.trace();
    if (trace.isOn()) {
      trace.step(
          checks.stream()
              .map(CallCheck::side)
              .map(
                  side ->
                      trace.show(side.general())
                          + " <= "
                          + trace.show(side.instance())
                          + " for "
                          + side.name())
              .collect(Collectors.joining("; ", when + ": ", checks.isEmpty() ? "none" : "")));
    }
  }

  /** ML's rule: each call has the very type of its definition. */
  void unifyBothSides() {
    graph.trace().step("Rule FIX-M ends it: each call gets the very type of its definition.");
    checks.forEach(check -> unify(check, check.side().general(), false));
  }

  private Set<Node> unfixed(List<Node> types, List<Node> fixed) {
    Set<Node> variables = new HashSet<>(graph.variablesAbove(0, types));
    graph.variablesAbove(0, fixed).forEach(variables::remove);
    return variables;
  }

  private void unify(CallCheck check, Node left, boolean isCopy) {
    if (!graph.unify(left, check.side().instance())) {
      throw Failures.callDiffers(graph, check.side(), left, isCopy);
    }
  }
}
