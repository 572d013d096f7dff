package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finishes ML_PRIME's derivation.
 *
 * <p>In {@code rec f = let g = f in g 1}, the algorithm checks only the copy of the need for {@code
 * f} that the use of {@code g} makes. The call as it is written keeps a type that nothing has
 * refined, and so is no instance of {@code f}'s. Its copies do have a solution, so the written
 * calls have a most general one, which leaves all other types alone and still has every copy as an
 * instance. Semi-unification always finds a solution that exists.
 */
final class WrittenCalls {
  private final Map<Binder, List<Assumption>> unchecked = new HashMap<>();
  private final List<CallCheck> checks = new ArrayList<>();
  private boolean someWereCopied;

  void add(Assumption call) {
    unchecked.computeIfAbsent(call.name(), name -> new ArrayList<>()).add(call);
  }

  void add(CallCheck check) {
    checks.add(check);
  }

  /**
   * A copy may stand in a definition in its turn, and is then refined no more than the original.
   */
  void addAll(Needs copies) {
    copies.calls().forEach(this::add);
    checks.addAll(copies.checks());
  }

  void noteGeneralised(Needs needs) {
    someWereCopied |= needs.concernRecursion();
  }

  int mark() {
    return checks.size();
  }

  /** A group has ended. What it fixes of free variables is fixed for the groups inside it too. */
  void endGroup(
      int mark, Map<Binder, Node> definitions, List<Node> fixed, List<Node> ofFreeVariables) {
    checks.subList(mark, checks.size()).replaceAll(inner -> inner.fixing(ofFreeVariables));
    definitions.forEach(
        (name, t) -> {
          unchecked
              .getOrDefault(name, List.of())
              .forEach(call -> checks.add(CallCheck.of(t, call, fixed)));
          unchecked.remove(name);
        });
  }

  void solve(Graph graph) {
    if (someWereCopied) {
      Failures.solve(graph, checks.stream().map(CallCheck::inequation).toList());
    }
  }
}
