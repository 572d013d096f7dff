package dev.bimorph.language.infer.gadt;

import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The equations on rigid variables that hold in the arms at hand, as a substitution. They are never
 * written into the graph, where they would outlive their arm. Whatever comes into an arm from
 * outside is copied under them instead, so that inside it plain unification is all that is needed.
 */
final class Refinements {
  private final Graph graph;
  private final Map<Node, Node> values = new HashMap<>();
  private final List<Map.Entry<Node, Node>> equations = new ArrayList<>();

  /** The order in which the rigid variables were made. */
  private final Map<Node, Integer> ages = new HashMap<>();

  Refinements(Graph graph) {
    this.graph = graph;
  }

  Node rigid() {
    Node rigid = graph.namedRigid();
    ages.put(rigid, ages.size());
    return rigid;
  }

  int mark() {
    return equations.size();
  }

  List<Map.Entry<Node, Node>> since(int mark) {
    return List.copyOf(equations.subList(mark, equations.size()));
  }

  void restore(int mark) {
    while (equations.size() > mark) {
      values.remove(equations.remove(equations.size() - 1).getKey());
    }
  }

  void assume(Node rigid, Node value) {
    values.put(rigid, value);
    equations.add(Map.entry(rigid, value));
  }

  /** The type with each equation applied. It is the very same node if none concerns it. */
  Node applied(Node type) {
    return values.isEmpty() ? type : applied(type, new HashMap<>());
  }

  private Node applied(Node type, Map<Node, Node> done) {
    Node node = type.find();
    Node result = node.level() == 0 || node.isVariable() ? node : done.get(node);
    if (result == null) {
      graph.budget().spend(1);
      Node value = values.get(node);
      Node[] parts = new Node[node.arity()];
      Arrays.setAll(parts, i -> applied(node.part(i), done));
      boolean isSame =
          IntStream.range(0, parts.length)
              .allMatch(i -> parts[i].find().equals(node.part(i).find()));
      result =
          value != null ? applied(value, done) : isSame ? node : graph.node(node.head(), parts);
      done.put(node, result);
    }
    return result.equals(node) ? type : result;
  }

  /**
   * Makes a record's own type the matched one, and says whether that is possible. A rigid variable
   * gets an equation, the younger of two first. A part of the matched type that is still unknown is
   * unified as in ML, which gives no equation.
   */
  boolean unify(Node matched, Node own) {
    Node a = resolved(matched);
    Node b = resolved(own);
    graph.budget().spend(1);
    if (a.equals(b)) {
      return true;
    } else if (takesEquation(a, b) || takesEquation(b, a)) {
      Node rigid = takesEquation(a, b) ? a : b;
      Node value = rigid.equals(a) ? b : a;
      if (mentions(applied(value), rigid::equals)) {
        return false;
      }
      assume(rigid, value);
      return true;
    } else if (a.isVariable() || b.isVariable()) {
      Node variable = a.isVariable() ? a : b;
      Node other = a.isVariable() ? b : a;
      if (other.arity() == 0) {
        return graph.unify(variable, other);
      } else if (mentions(applied(other), variable::equals)) {
        return false;
      }
      // Only the constructor, since its parts may be the record's rigid variables.
      Node[] parts = new Node[other.arity()];
      Arrays.setAll(parts, i -> graph.variable());
      return graph.unify(variable, graph.node(other.head(), parts)) && unify(matched, own);
    }
    return a.is(b.head())
        && IntStream.range(0, a.arity()).allMatch(i -> unify(a.part(i), b.part(i)));
  }

  private boolean takesEquation(Node rigid, Node other) {
    Integer age = ages.get(rigid);
    return age != null
        && (other.isVariable()
            ? other.level() < rigid.level()
            : ages.getOrDefault(other, -1) < age);
  }

  private Node resolved(Node type) {
    Node value = values.get(type.find());
    return value == null ? type.find() : resolved(value);
  }

  boolean mentions(Node type, Predicate<Node> test) {
    return mentions(type, test, new HashSet<>());
  }

  private boolean mentions(Node type, Predicate<Node> test, Set<Node> seen) {
    Node node = type.find();
    graph.budget().spend(1);
    return node.level() > 0
        && seen.add(node)
        && (test.test(node)
            || IntStream.range(0, node.arity()).anyMatch(i -> mentions(node.part(i), test, seen)));
  }
}
