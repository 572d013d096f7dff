package dev.bimorph.language.choose;

import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variables that some open choice will tell, and that nobody should therefore guess. In {@code
 * fun o -> Math.sqrt o.qty}, the argument must not be taken for a {@code double} before {@code o}
 * has a type.
 */
final class Promises {
  /** A variable, and the one that the choice which promised it waits for. */
  private record Promise(Node variable, Node cause) {}

  private Promises() {}

  /**
   * A choice that waits for what only it would tell, as {@code n.next} in a loop does, promises
   * nothing.
   */
  static Set<Node> of(List<Choice> open, Instances instances, Evidence evidence) {
    Deque<Promise> work = new ArrayDeque<>();
    for (Choice choice : open) {
      Node cause = choice.awaited().get(0).find();
      List<Node> awaited = choice.awaited();
      for (Node variable : evidence.variablesIn(choice.promised())) {
        work.add(new Promise(variable, awaited.contains(variable) ? variable : cause));
      }
    }
    Map<Node, List<Node>> neighbours = work.isEmpty() ? Map.of() : instances.neighbours();
    Map<Node, Set<Node>> causes = new HashMap<>();
    while (!work.isEmpty()) {
      Promise promise = work.remove();
      Set<Node> known = causes.computeIfAbsent(promise.variable(), key -> new HashSet<>());
      // Of two causes one is another variable, so more would tell nothing new.
      if (known.size() < 2 && known.add(promise.cause())) {
        evidence
            .variablesIn(neighbours.getOrDefault(promise.variable(), List.of()))
            .forEach(variable -> work.add(new Promise(variable, promise.cause())));
      }
    }
    causes.entrySet().removeIf(entry -> entry.getValue().equals(Set.of(entry.getKey())));
    return causes.keySet();
  }
}
