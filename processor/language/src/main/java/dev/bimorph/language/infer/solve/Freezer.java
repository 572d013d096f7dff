package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads nodes off as immutable types. Whatever one freezer reads shares its variables. */
public final class Freezer {
  private final Map<Node, Type> frozen = new HashMap<>();

  private final boolean closesDemands;

  /** The variables that other freezers have read too, if it shares any. */
  private @Nullable Map<Node, Type> sharedVariables;

  /** A variable with demands reads as the object type with just those labels. */
  public Freezer() {
    this(true);
  }

  private Freezer(boolean closesDemands) {
    this.closesDemands = closesDemands;
  }

  Freezer(Map<Node, Type> sharedVariables) {
    this(false);
    this.sharedVariables = sharedVariables;
  }

  /** A variable with demands stays a variable, since a declared type may give it more labels. */
  public static Freezer keepingDemands() {
    return new Freezer(false);
  }

  /** A rigid constant reads as a variable. */
  public Type freeze(Node type) {
    Node node = type.find();
    Type known = node.frozen != null ? node.frozen : frozen.get(node);
    if (known != null) {
      return known;
    }
    if (sharedVariables != null
        && (node.isVariable() ? node.demands == null : node.head.isRigid())) {
      return sharedVariables.computeIfAbsent(node, variable -> Type.variable());
    }
    Head head = node.head;
    if (node.demands != null) {
      head =
          closesDemands
              ? Head.object(node.demands.keySet())
              : Head.openObject(node.demands.keySet());
    }
    Type result = Type.open(head.isRigid() ? Head.VARIABLE : head);
    frozen.put(node, result);
    Node[] children = Graph.childrenOf(node);
    Type[] parts = new Type[children.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = freeze(children[i]);
    }
    return result.close(List.of(parts));
  }

  /** An intersection, to be read later. */
  public static Freezable intersectionOf(List<Node> conjuncts) {
    return freezer -> freezer.intersections(List.of(conjuncts)).get(0);
  }

  /** The intersection of the conjuncts in each place. */
  public List<Type> intersections(List<List<Node>> places) {
    return places.stream()
        .map(conjuncts -> Type.intersection(conjuncts.stream().map(this::freeze).toList()))
        .toList();
  }

  /**
   * Freezes a clash in mid-attempt, and keeps only its variables, since the rest will be undone.
   *
   * @param origins where the two sides were learned, each of which may be null
   * @param cycle the nodes after {@code right} on its way back to itself
   */
  Clash clash(
      Clash.Cause cause, Node left, Node right, @Nullable Span[] origins, List<Node> cycle) {
    List<Problem.Occurrence> known = new ArrayList<>();
    for (int i = 0; i < origins.length; i++) {
      Span origin = origins[i];
      if (origin != null) {
        known.add(
            new Problem.Occurrence(
                origin, freeze(i == 0 && cause == Clash.Cause.DIFFERENT ? left : right)));
      }
    }
    List<Clash.Step> steps = new ArrayList<>();
    Node before = right.find();
    for (Node next : cycle) {
      steps.add(
          new Clash.Step(
              Arrays.stream(before.parts).anyMatch(part -> part.find().equals(next)),
              freeze(next)));
      before = next;
    }
    Clash clash = new Clash(cause, freeze(left), freeze(right), known, steps);
    frozen.values().removeIf(type -> !type.is(Head.VARIABLE));
    return clash;
  }
}
