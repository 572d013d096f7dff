package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/**
 * Brings simple immutable types into a graph. Whatever one importer brings shares its variables.
 */
public final class Importer {
  /** A type this small is walked as a tree, with a list of its variables for a map. */
  private static final int SMALL = 32;

  private final Graph graph;
  private final Supplier<Node> newVariable;
  private final IdentityHashMap<Type, Node> imported = new IdentityHashMap<>();

  public Importer(Graph graph, Supplier<Node> newVariable) {
    this.graph = graph;
    this.newVariable = newVariable;
  }

  /** An instance of a type, with new variables. */
  public static Node fresh(Graph graph, Type type) {
    return type.size() <= SMALL && !type.has(Type.Feature.CYCLE)
        ? small(graph, type, new ArrayList<>(4), new ArrayList<>(4))
        : new Importer(graph, graph::variable).of(type);
  }

  private static Node small(Graph graph, Type type, List<Type> variables, List<Node> nodes) {
    if (type.is(Head.VARIABLE)) {
      int index = variables.indexOf(type);
      if (index >= 0) {
        return nodes.get(index);
      }
      Node variable = graph.variable();
      variables.add(type);
      nodes.add(variable);
      return variable;
    }
    if (type.parts().isEmpty()) {
      return graph.scalar(type.head());
    }
    Node[] parts = new Node[type.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = small(graph, type.part(i), variables, nodes);
    }
    return graph.node(type.head(), parts);
  }

  /** Says what a variable, such as one that a quantifier binds, is to become. */
  public void bind(Type variable, Node node) {
    imported.put(variable, node);
  }

  public Node of(Type type) {
    Node known = imported.get(type);
    if (known != null) {
      return known;
    }
    Node[] parts = new Node[type.parts().size()];
    if (parts.length == 0) {
      Node leaf = type.is(Head.VARIABLE) ? newVariable.get() : graph.scalar(type.head());
      imported.put(type, leaf);
      return leaf;
    }
    Node node = graph.make(type.head(), parts, graph.level());
    imported.put(type, node);
    int highest = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(type.part(i));
      highest = Math.max(highest, parts[i].level());
    }
    node.level = highest;
    return node;
  }
}
