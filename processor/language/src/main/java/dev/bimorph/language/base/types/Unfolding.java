package dev.bimorph.language.base.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type written out as a finite tree, in which a node met inside its own text is a back edge. */
public final class Unfolding {
  /** Stands for a part that was cut off. */
  static final Unfolding ELIDED = new Unfolding(Type.UNIT, null);

  private final Type type;
  private final @Nullable Unfolding target;
  private final List<Unfolding> parts = new ArrayList<>();
  private boolean recursive;

  private Unfolding(Type type, @Nullable Unfolding target) {
    this.type = type;
    this.target = target;
  }

  /** The whole tree, or null if it has more than {@code maxNodes}. */
  public static @Nullable Unfolding of(Type type, int maxNodes) {
    return cutAt(type, Integer.MAX_VALUE, maxNodes);
  }

  static @Nullable Unfolding cutAt(Type type, int depth, int maxNodes) {
    Builder builder = new Builder(maxNodes);
    Unfolding tree = builder.unfold(type, depth);
    return builder.nodesLeft < 0 ? null : tree;
  }

  Type type() {
    return type;
  }

  List<Unfolding> parts() {
    return parts;
  }

  /** The enclosing node that this one repeats, if it is a back edge. */
  @Nullable Unfolding target() {
    return target;
  }

  /** Whether a back edge leads here, so that it prints a {@code mu}. */
  boolean isRecursive() {
    return recursive;
  }

  /** The nodes of the type that print a {@code mu} somewhere in this tree. */
  public Set<Type> recursiveNodes() {
    Set<Type> found = new HashSet<>();
    Deque<Unfolding> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Unfolding next = pending.pop();
      if (next.recursive) {
        found.add(next.type);
      }
      pending.addAll(next.parts);
    }
    return found;
  }

  private static final class Builder {
    private final Map<Type, Unfolding> enclosing = new HashMap<>();
    private int nodesLeft;

    Builder(int maxNodes) {
      nodesLeft = maxNodes;
    }

    Unfolding unfold(Type type, int depth) {
      if (--nodesLeft < 0 || (depth <= 0 && !type.parts().isEmpty())) {
        return ELIDED;
      }
      Unfolding repeated = enclosing.get(type);
      Unfolding node = new Unfolding(type, repeated);
      if (repeated != null) {
        repeated.recursive = true;
      } else if (!type.parts().isEmpty()) {
        enclosing.put(type, node);
        for (Type part : type.parts()) {
          node.parts.add(unfold(part, depth - 1));
        }
        enclosing.remove(type);
      }
      return node;
    }
  }
}
