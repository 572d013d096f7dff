package dev.bimorph.language.solve;

import dev.bimorph.language.problem.Clash;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.IdentityHashMap;
import java.util.List;

/** Reads nodes off as immutable types. Whatever one freezer reads shares its variables. */
public final class Freezer {
  private final IdentityHashMap<Node, Type> frozen = new IdentityHashMap<>();

  /** A rigid constant reads as a variable, and a variable with demands as an object type. */
  public Type freeze(Node type) {
    Node node = type.find();
    Type known = frozen.get(node);
    if (known != null) {
      return known;
    }
    Head head = node.demands != null ? Head.object(node.demands.keySet()) : node.head;
    Type result = Type.open(head.isRigid() ? Head.VARIABLE : head);
    frozen.put(node, result);
    Node[] children = Graph.childrenOf(node);
    Type[] parts = new Type[children.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = freeze(children[i]);
    }
    return result.close(List.of(parts));
  }

  /** The intersection of the conjuncts in each place. */
  public List<Type> intersections(List<List<Node>> places) {
    return places.stream()
        .map(conjuncts -> Type.intersection(conjuncts.stream().map(this::freeze).toList()))
        .toList();
  }

  /**
   * Freezes a clash in mid-attempt, and keeps only its variables, since the rest will be undone.
   */
  Clash clash(Clash.Kind kind, Node left, Node right) {
    Clash clash = new Clash(kind, freeze(left), freeze(right));
    frozen.values().removeIf(type -> !type.is(Head.VARIABLE));
    return clash;
  }
}
