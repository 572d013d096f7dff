package dev.bimorph.language.infer.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One-way matching of finite types. Its substitution is kept aside, so the graph does not change,
 * and the two sides may share variables.
 */
public final class Matcher {
  private final Graph graph;
  private final Map<Node, Node> images = new HashMap<>();
  private final List<Node> history = new ArrayList<>();

  public Matcher(Graph graph) {
    this.graph = graph;
  }

  /** Whether an inequation that has no fixed level holds as it stands. */
  public static boolean holds(Graph graph, Inequation inequation) {
    Matcher matcher = new Matcher(graph);
    return inequation.fixed().stream().allMatch(fixed -> matcher.match(fixed, fixed))
        && inequation.sides().stream()
            .allMatch(side -> matcher.match(side.general(), side.instance()));
  }

  /** Extends the substitution so that it takes {@code general} to {@code instance}. */
  public boolean match(Node general, Node instance) {
    Node source = graph.trail.find(general);
    Node target = graph.trail.find(instance);
    graph.budget.spend(2);
    Node known = images.get(source);
    if (known != null) {
      return graph.equal(known, target);
    } else if (!source.isVariable() && !source.head.equals(target.head)) {
      return false;
    }
    images.put(source, target);
    history.add(source);
    for (int i = 0; i < source.parts.length; i++) {
      if (!match(source.parts[i], target.parts[i])) {
        return false;
      }
    }
    return true;
  }

  int mark() {
    return history.size();
  }

  void undo(int mark) {
    while (history.size() > mark) {
      images.remove(history.remove(history.size() - 1));
    }
  }
}
