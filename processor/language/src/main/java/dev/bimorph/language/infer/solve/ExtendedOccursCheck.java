package dev.bimorph.language.infer.solve;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.graph.Components;
import dev.bimorph.language.infer.solve.Inequation.Side;
import dev.bimorph.language.infer.solve.SemiUnifier.Conflict;
import dev.bimorph.language.infer.solve.SemiUnifier.Image;
import dev.bimorph.language.messages.Clash;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Step 2 of the {@link SemiUnifier}. A part is smaller than its whole, and a type is no larger than
 * its image, so no cycle of such edges may hold one of the first kind.
 */
final class ExtendedOccursCheck {
  private final Graph graph;
  private final List<Inequation> inequations;
  private final List<Image> images;

  /** {@code images} goes on growing between checks. */
  ExtendedOccursCheck(Graph graph, List<Inequation> inequations, List<Image> images) {
    this.graph = graph;
    this.inequations = inequations;
    this.images = images;
  }

  /** The plain occurs check, which is cheaper. */
  boolean hasCycle() {
    int entered = graph.nextEpoch();
    int left = graph.nextEpoch();
    for (Inequation inequation : inequations) {
      for (Side side : inequation.sides()) {
        if (reachesCycle(side.general(), entered, left)
            || reachesCycle(side.instance(), entered, left)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean reachesCycle(Node type, int entered, int left) {
    Node node = graph.trail.find(type);
    if (node.mark == entered || node.mark == left) {
      return node.mark == entered;
    }
    graph.budget.spend(1);
    node.mark = entered;
    for (Node part : node.parts) {
      if (reachesCycle(part, entered, left)) {
        return true;
      }
    }
    node.mark = left;
    return false;
  }

  void check() {
    Map<Node, List<Node>> sourcesOf = new HashMap<>();
    for (Image image : images) {
      sourcesOf
          .computeIfAbsent(image.target.find(), t -> new ArrayList<>())
          .add(image.source.find());
    }
    List<Side> sides = new ArrayList<>();
    inequations.forEach(inequation -> sides.addAll(inequation.sides()));
    List<Node> roots = new ArrayList<>();
    sides.forEach(side -> Collections.addAll(roots, side.instance().find(), side.general().find()));
    Function<Node, List<Node>> noLarger =
        node -> {
          graph.budget.spend(Graph.NODE_COST / 2);
          List<Node> next = new ArrayList<>(sourcesOf.getOrDefault(node, List.of()));
          Arrays.stream(node.parts).forEach(part -> next.add(part.find()));
          return next;
        };
    for (List<Node> component : Components.of(roots, noLarger)) {
      Set<Node> members =
          component.size() == 1 ? Set.of(component.get(0)) : new HashSet<>(component);
      for (Node whole : component) {
        for (Node part : whole.parts) {
          if (members.contains(part.find())) {
            Conflict conflict =
                new Conflict(blamed(members, sides.get(0)), Clash.Cause.GROWING, part, whole);
            conflict.cycle.addAll(shortestPath(part.find(), whole, noLarger));
            throw conflict;
          }
        }
      }
    }
  }

  private static List<Node> shortestPath(Node from, Node to, Function<Node, List<Node>> next) {
    Map<Node, Node> cameFrom = new HashMap<>(Map.of(from, from));
    for (Deque<Node> open = new ArrayDeque<>(List.of(from)); !cameFrom.containsKey(to); ) {
      Node node = open.remove();
      next.apply(node).stream()
          .filter(other -> cameFrom.putIfAbsent(other, node) == null)
          .forEach(open::add);
    }
    Deque<Node> path = new ArrayDeque<>(List.of(to));
    while (!path.element().equals(from)) {
      path.push(requireNonNull(cameFrom.get(path.element())));
    }
    return List.copyOf(path);
  }

  private Side blamed(Set<Node> cycle, Side otherwise) {
    for (Image image : images) {
      if (cycle.contains(image.target.find())) {
        return image.side;
      }
    }
    return otherwise;
  }
}
