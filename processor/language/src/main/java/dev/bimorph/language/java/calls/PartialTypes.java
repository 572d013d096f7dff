package dev.bimorph.language.java.calls;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.Trail;
import dev.bimorph.language.java.rules.JavaViews;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The types of one group as far as they are known. It is a unifier with two additions: an action
 * can wait for a variable to be bound, and a clash is counted instead of reported.
 */
public final class PartialTypes {
  public final Graph graph;

  /** Whether the system can check an argument against a quantified type. */
  final boolean hasAnyRank;

  private final Map<Node, Set<Runnable>> watchers = new HashMap<>();
  private final Set<Runnable> woken = new LinkedHashSet<>();
  private int conflicts;

  /** {@code regular} is whether a type may contain itself. */
  public PartialTypes(Budget budget, boolean regular, boolean hasAnyRank) {
    this.graph = new Graph(budget, regular);
    this.hasAnyRank = hasAnyRank;
  }

  /** Unifies and wakes those who wait for the variables that it binds, or else changes nothing. */
  public boolean tryUnify(Node a, Node b) {
    Trail.Attempt attempt = graph.trail().begin();
    boolean unified = graph.unify(a, b);
    for (Node bound : graph.trail().linkedSince(attempt)) {
      woken.addAll(Objects.requireNonNullElse(watchers.remove(bound), Set.of()));
    }
    graph.trail().keep(attempt);
    return unified;
  }

  /** A contradiction is only counted. The last inference meets it too, and says where it is. */
  public void unify(Node a, Node b) {
    if (!tryUnify(a, b)) {
      conflict();
    }
  }

  public void conflict() {
    conflicts++;
  }

  public int conflicts() {
    return conflicts;
  }

  /** Runs the action once, after the variable has been bound. */
  public void watch(Node variable, Runnable action) {
    watchers.computeIfAbsent(variable.find(), key -> new LinkedHashSet<>()).add(action);
  }

  /** Runs what has been woken, and what that wakes. */
  public void drain() {
    while (!woken.isEmpty()) {
      Runnable next = woken.iterator().next();
      woken.remove(next);
      graph.budget().spend(1);
      next.run();
    }
  }

  /** A constructor applied to new variables. */
  public Node shape(Head head, int parts) {
    Node[] variables = new Node[parts];
    Arrays.setAll(variables, i -> graph.variable());
    return graph.node(head, variables);
  }

  public Node shapeOf(Node sample) {
    return sample.arity() == 0 ? sample : shape(sample.head(), sample.arity());
  }

  /** Makes the type a function, if it is not yet known to be anything else. */
  public boolean exposeArrow(Node type) {
    return type.is(Head.ARROW) || (type.isVariable() && tryUnify(type, shape(Head.ARROW, 2)));
  }

  public List<Node> variablesIn(List<Node> types) {
    return graph.variablesAbove(0, types);
  }

  /**
   * The top of a type as it stands. Unlike a frozen one, it keeps a declared variable apart from an
   * open one.
   */
  public static Type snapshot(Node type) {
    return snapshot(type, JavaViews.DEPTH);
  }

  private static Type snapshot(Node type, int depth) {
    if (depth == 0 || type.isVariable()) {
      return Type.variable();
    }
    return Type.of(
        type.head(),
        IntStream.range(0, type.arity()).mapToObj(i -> snapshot(type.part(i), depth - 1)).toList());
  }
}
