package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Records changes to nodes, so that a failed attempt can be undone. Attempts nest. */
public final class Trail {
  private Node[] nodes = new Node[16];
  private @Nullable Node[] links = new Node[16];
  private int[] levels = new int[16];
  private final Map<Integer, SortedMap<String, Node>> demands = new HashMap<>();
  private int size;
  private int openAttempts;

  Trail() {}

  /** Begins an attempt, which must end in {@link #keep} or {@link #undo}. */
  public Attempt begin() {
    return new Attempt(size, openAttempts++);
  }

  /** A place on the trail. */
  public record Attempt(int size, int depth) {}

  /** The nodes that were classes of their own when the attempt began, and are no longer. */
  public List<Node> linkedSince(Attempt attempt) {
    List<Node> linked = new ArrayList<>();
    for (int i = attempt.size(); i < size; i++) {
      if (links[i] == null && nodes[i].link != null) {
        linked.add(nodes[i]);
      }
    }
    return linked;
  }

  public void keep(Attempt attempt) {
    openAttempts = attempt.depth();
    if (openAttempts == 0) {
      size = 0;
      demands.clear();
    }
  }

  public void undo(Attempt attempt) {
    while (size > attempt.size()) {
      Node node = nodes[--size];
      node.link = links[size];
      node.level = levels[size];
      node.demands = demands.isEmpty() ? null : demands.remove(size);
    }
    openAttempts = attempt.depth();
  }

  void link(Node from, Node to) {
    save(from);
    from.link = to;
    from.linkedAt = null;
  }

  void setLevel(Node node, int level) {
    save(node);
    node.level = level;
  }

  void setDemands(Node node, SortedMap<String, Node> labels) {
    save(node);
    node.demands = labels;
  }

  /** Like {@link Node#find}, and shortens the path. */
  Node find(Node node) {
    Node next = node.link;
    if (next == null || next.link == null) {
      return next == null ? node : next;
    }
    Node root = next.find();
    Span origin = node.origin();
    for (Node step = node; step.link != null && !step.link.equals(root); ) {
      Node after = step.link;
      link(step, root);
      step.linkedAt = origin;
      step = after;
    }
    return root;
  }

  private void save(Node node) {
    if (openAttempts == 0) {
      return;
    }
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, size * 2);
      links = Arrays.copyOf(links, size * 2);
      levels = Arrays.copyOf(levels, size * 2);
    }
    if (node.demands != null) {
      demands.put(size, node.demands);
    }
    nodes[size] = node;
    links[size] = node.link;
    levels[size++] = node.level;
  }
}
