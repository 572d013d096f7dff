package dev.bimorph.language.infer.solve;

import static java.util.Objects.requireNonNull;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Copies types with new variables. It shares what lies below a level, and keeps cycles. */
final class Copier implements UnaryOperator<Node> {
  private final Graph graph;
  private final int lowestCopied;
  private final int visit;

  Copier(Graph graph, int lowestCopied) {
    this.graph = graph;
    this.lowestCopied = lowestCopied;
    this.visit = graph.nextEpoch();
  }

  /** Makes everything in a type its own copy. */
  void keep(Node type) {
    Node node = graph.trail.find(type);
    graph.budget.spend(1);
    if (node.level >= lowestCopied && node.mark != visit) {
      remember(node, node);
      for (Node part : node.parts) {
        keep(part);
      }
    }
  }

  @Override
  public Node apply(Node type) {
    Node node = graph.trail.find(type);
    if (node.level < lowestCopied) {
      return node;
    } else if (node.mark == visit) {
      return requireNonNull(node.copy);
    } else if (node.isVariable()) {
      return variable(node);
    }
    Node[] parts = new Node[node.parts.length];
    Node copy = remember(node, graph.make(node.head, parts, graph.level()));
    int highest = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = apply(node.parts[i]);
      highest = Math.max(highest, parts[i].level);
    }
    copy.level = highest;
    return copy;
  }

  private Node variable(Node node) {
    Node copy = remember(node, graph.variable());
    if (node.demands != null) {
      SortedMap<String, Node> demands = new TreeMap<>(node.demands);
      demands.replaceAll((label, member) -> apply(member));
      copy.demands = demands;
    }
    return copy;
  }

  private Node remember(Node node, Node copy) {
    node.mark = visit;
    node.copy = copy;
    return copy;
  }
}
