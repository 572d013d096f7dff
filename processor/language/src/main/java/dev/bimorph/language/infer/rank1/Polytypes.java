package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.rank1.Poly.Binary;
import dev.bimorph.language.infer.rank1.Poly.Forall;
import dev.bimorph.language.infer.rank1.Poly.Mono;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The operations on polytypes. Neither {@code strip} nor generalising enters a part that has none
 * of the variables concerned, which keeps the family of the paper's Fig. 1 linear.
 */
final class Polytypes {
  /** The two sides of an arrow, a product or a sum. */
  record Sides(Poly left, Poly right) {}

  private static final int POLYTYPE_COST = 20;

  private final Graph graph;

  Polytypes(Graph graph) {
    this.graph = graph;
  }

  Poly binary(Head head, Poly left, Poly right) {
    if (left instanceof Mono a && right instanceof Mono b) {
      return Poly.of(graph.node(head, a.type, b.type));
    }
    graph.budget().spend(POLYTYPE_COST);
    return new Binary(head, left, right);
  }

  /** {@code forall a. a}. */
  Poly bottom() {
    Node a = graph.variable();
    return new Forall(List.of(a), 0, Poly.of(a), 0);
  }

  /** Replaces the variables of the outermost quantifiers by new ones. */
  Poly strip(Poly type) {
    Poly rest = type;
    while (rest instanceof Forall forall) {
      rest = new Substitution(forall).of(forall.body);
    }
    return rest;
  }

  /** The paper's freshInst: each occurrence of a quantifier gets variables of its own. */
  Node mono(Poly type) {
    Poly stripped = strip(type);
    return stripped instanceof Binary binary
        ? graph.node(binary.head, mono(binary.left), mono(binary.right))
        : ((Mono) stripped).type;
  }

  /** Strips a type and takes it apart; null if it has another constructor. */
  @Nullable Sides expose(Poly type, Head head) {
    Poly stripped = strip(type);
    if (stripped instanceof Binary binary) {
      return binary.head.equals(head) ? new Sides(binary.left, binary.right) : null;
    }
    Node node = ((Mono) stripped).type;
    return graph.expose(node, head)
        ? new Sides(Poly.of(node.part(0)), Poly.of(node.part(1)))
        : null;
  }

  /** Quantifies a type over the variables deeper than the present level. */
  Poly generalise(Poly type) {
    FreeVariables free = new FreeVariables(graph.level(), type);
    if (free.deeper.isEmpty()) {
      return type;
    }

    return new Forall(free.deeper, graph.level(), type, free.highestOther);
  }

  /**
   * The variables that {@link #generalise} has quantified, if it made {@code closed} of {@code
   * open}.
   */
  static List<Node> quantified(Poly open, Poly closed) {
    return closed.equals(open) ? List.of() : ((Forall) closed).variables;
  }

  /** Leaves a type as it is, and keeps any later {@code let} at this level from generalising it. */
  Poly restrict(Poly type) {
    new FreeVariables(graph.level(), type).deeper.forEach(v -> graph.lower(v, graph.level()));
    return type;
  }

  boolean isClosed(Poly type) {
    return new FreeVariables(0, type).deeper.isEmpty();
  }

  /** Another definition's type, with its free variables quantified. */
  Poly imported(Type type) {
    Importer importer = new Importer(graph, () -> graph.variableAt(Graph.OUTERMOST));
    List<Node> free = type.freeVariables().stream().map(importer::of).toList();
    return new Forall(free, 0, imported(type, importer, new HashMap<>()), 0);
  }

  private Poly imported(Type type, Importer importer, Map<Type, Poly> done) {
    Poly poly = done.get(type);
    if (poly == null) {
      if (type.isSimple()) {
        poly = Poly.of(importer.of(type));
      } else if (type.is(Head.FORALL)) {
        List<Node> bound = type.bound().stream().map(importer::of).toList();
        poly = new Forall(bound, 0, imported(type.body(), importer, done), Graph.OUTERMOST);
      } else {
        Poly left = imported(type.part(0), importer, done);
        poly = binary(type.head(), left, imported(type.part(1), importer, done));
      }
      done.put(type, poly);
    }
    return poly;
  }

  /** The free variables above a level, in order of first appearance. */
  private final class FreeVariables {
    final List<Node> deeper = new ArrayList<>();
    int highestOther;
    private final int floor;
    private final Set<Object> seen = new HashSet<>();

    FreeVariables(int floor, Poly type) {
      this.floor = floor;
      visit(type);
    }

    private void visit(Poly type) {
      if (type instanceof Mono mono) {
        visit(mono.type.find());
      } else if (enters(type, type.level())) {
        if (type instanceof Forall forall) {
          seen.addAll(forall.variables);
          visit(forall.body);
        } else {
          visit(((Binary) type).left);
          visit(((Binary) type).right);
        }
      }
    }

    private void visit(Node node) {
      if (enters(node, node.level())) {
        if (node.isVariable()) {
          deeper.add(node);
        }
        for (int i = 0; i < node.arity(); i++) {
          visit(node.part(i).find());
        }
      }
    }

    private boolean enters(Object part, int level) {
      graph.budget().spend(2);
      if (level <= floor) {
        highestOther = Math.max(highestOther, level);
        return false;
      }
      return seen.add(part);
    }
  }

  /** New variables for those of one quantifier. */
  private final class Substitution {
    private final int floor;
    private final Map<Node, Node> nodes = new HashMap<>();
    private final Map<Poly, Poly> polytypes = new HashMap<>();

    Substitution(Forall quantifier) {
      floor = quantifier.floor;
      for (Node variable : quantifier.variables) {
        Node fresh = graph.variable();
        nodes.put(variable, fresh);
      }
    }

    Poly of(Poly type) {
      if (type.level() <= floor) {
        return type;
      }
      Poly result = polytypes.get(type);
      if (result == null) {
        if (type instanceof Forall inner) {
          graph.budget().spend(POLYTYPE_COST);
          int level = Math.max(inner.level(), graph.level());
          result = new Forall(inner.variables, inner.floor, of(inner.body), level);
        } else if (type instanceof Binary binary) {
          result = binary(binary.head, of(binary.left), of(binary.right));
        } else {
          result = Poly.of(of(((Mono) type).type.find()));
        }
        polytypes.put(type, result);
      }
      return result;
    }

    private Node of(Node node) {
      Node result = nodes.get(node);
      if (result != null || node.level() <= floor || node.arity() == 0) {
        return result != null ? result : node;
      }
      Node[] parts = new Node[node.arity()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = of(node.part(i).find());
      }
      result = graph.node(node.head(), parts);
      nodes.put(node, result);
      return result;
    }
  }
}
