package dev.bimorph.language.base.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recursive types as the infinite trees that they unfold to. */
final class RegularTrees {
  private RegularTrees() {}

  /** Merges the nodes that unfold to the same tree, by partition refinement. */
  static Type smallest(Type type) {
    if (!type.has(Type.Feature.CYCLE)) {
      return type;
    }
    Set<Type> nodes = type.nodes();
    Map<Type, Integer> blocks = new HashMap<>();
    int count = 0;
    while (true) {
      Map<List<Object>, Integer> signatures = new HashMap<>();
      Map<Type, Integer> refined = new HashMap<>();
      for (Type node : nodes) {
        List<Object> signature = new ArrayList<>();
        signature.add(node.isVariable() ? node : node.head());
        for (Type part : node.parts()) {
          signature.add(blocks.getOrDefault(part, 0));
        }
        refined.put(node, signatures.computeIfAbsent(signature, s -> signatures.size()));
      }
      blocks = refined;
      if (signatures.size() == count) {
        return rebuild(type, blocks, new Type[count]);
      }
      count = signatures.size();
    }
  }

  private static Type rebuild(Type node, Map<Type, Integer> blocks, @Nullable Type[] built) {
    if (node.is(Head.VARIABLE)) {
      return node;
    }
    int block = requireNonNull(blocks.get(node));
    Type known = built[block];
    if (known != null) {
      return known;
    }
    Type merged = Type.open(node.head());
    built[block] = merged;
    List<Type> parts = new ArrayList<>();
    for (Type part : node.parts()) {
      parts.add(rebuild(part, blocks, built));
    }
    return merged.close(parts);
  }
}
