package dev.bimorph.language.choose;

import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variables that some open choice will determine, and that must therefore not be defaulted. In
 * {@code fun o -> Math.sqrt o.qty}, the argument must not be taken for a {@code double} before
 * {@code o} has a type.
 */
final class PendingVariables {
  /** A variable that will be determined once {@code cause} is known. */
  private record Dependency(Node variable, Node cause) {}

  private PendingVariables() {}

  /**
   * A variable is not pending if the choice that would determine it is itself waiting for it, as
   * {@code n.next} is when its result goes back into {@code n}.
   */
  static Set<Node> of(List<Choice> open, Instances instances, PartialTypes types) {
    Deque<Dependency> work = new ArrayDeque<>();
    for (Choice choice : open) {
      List<Node> blockedOn = choice.needs();
      for (Node variable : types.variablesIn(choice.determines())) {
        work.add(
            new Dependency(
                variable, blockedOn.contains(variable) ? variable : blockedOn.get(0).find()));
      }
    }
    Map<Node, List<Node>> neighbours = work.isEmpty() ? Map.of() : instances.neighbours();
    Map<Node, Set<Node>> causes = new HashMap<>();
    while (!work.isEmpty()) {
      Dependency next = work.remove();
      Set<Node> known = causes.computeIfAbsent(next.variable(), key -> new HashSet<>());
      // Of two causes one is another variable, so more would tell nothing new.
      if (known.size() < 2 && known.add(next.cause())) {
        types
            .variablesIn(neighbours.getOrDefault(next.variable(), List.of()))
            .forEach(variable -> work.add(new Dependency(variable, next.cause())));
      }
    }
    causes.entrySet().removeIf(entry -> entry.getValue().equals(Set.of(entry.getKey())));
    return causes.keySet();
  }
}
