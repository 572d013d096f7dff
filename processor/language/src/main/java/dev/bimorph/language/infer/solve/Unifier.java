package dev.bimorph.language.infer.solve;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.Clash;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Unification of finite or regular types, with the demands of {@code RECURSIVE}. */
final class Unifier {
  private record Failure(Clash.Cause cause, Node left, Node right) {}

  private final Graph graph;
  private @Nullable Failure failure;

  /** The part of the term that the present unification is for, if it is known. */
  @Nullable Span place;

  /** While a failure is explained: where each side was learned, at the deepest level that knows. */
  private final @Nullable Span[] origins = new Span[2];

  private boolean isExplaining;

  Unifier(Graph graph) {
    this.graph = graph;
  }

  boolean attempt(Node a, Node b) {
    Trail.Attempt attempt = graph.trail.begin();
    if (unify(a, b)) {
      graph.trail.keep(attempt);
      return true;
    }
    graph.trail.undo(attempt);
    return false;
  }

  Clash explain(Node a, Node b, Freezer freezer) {
    Trail.Attempt attempt = graph.trail.begin();
    Arrays.fill(origins, null);
    isExplaining = true;
    unify(a, b);
    isExplaining = false;
    Failure found = requireNonNull(failure);
    Clash clash = freezer.clash(found.cause(), found.left(), found.right(), origins, List.of());
    graph.trail.undo(attempt);
    return clash;
  }

  private boolean unify(Node left, Node right) {
    boolean unified = unifyClasses(left, right);
    if (!unified && isExplaining) {
      origins[0] = origins[0] != null ? origins[0] : left.origin();
      origins[1] = origins[1] != null ? origins[1] : right.origin();
    }
    return unified;
  }

  private boolean unifyClasses(Node left, Node right) {
    Node a = graph.trail.find(left);
    Node b = graph.trail.find(right);
    graph.budget.spend(1);
    if (a.equals(b)) {
      return true;
    } else if (a.isVariable() && (a.demands == null || !b.isVariable() || b.demands != null)) {
      return bind(a, b);
    } else if (b.isVariable()) {
      return bind(b, a);
    } else if (!a.head.equals(b.head)) {
      return fail(Clash.Cause.DIFFERENT, a, b);
    }
    if (a.parts.length > 0) {
      note(a, b);
    }
    // Merging first ends the walk round a cycle, but would hide a variable from the occurs check.
    if (graph.regular) {
      merge(a, b);
    }
    for (int i = 0; i < a.parts.length; i++) {
      if (!unify(a.parts[i], b.parts[i])) {
        return false;
      }
    }
    merge(a.find(), b.find());
    return true;
  }

  private void note(Node a, Node b) {
    if (graph.trace().isOn() && !isExplaining && !graph.regular) {
      graph.trace().unifying(a, b);
    }
  }

  private void merge(Node a, Node b) {
    if (a.parts.length > 0 && !a.equals(b)) {
      graph.trail.link(a.level < b.level ? b : a, a.level < b.level ? a : b);
    }
  }

  private boolean bind(Node variable, Node type) {
    SortedMap<String, Node> demands = variable.demands;
    if (demands != null && !type.isVariable()) {
      if (!type.head.isObject() || !type.head.labels().containsAll(demands.keySet())) {
        return fail(
            type.head.isObject() ? Clash.Cause.MISSING_LABEL : Clash.Cause.DIFFERENT,
            variable,
            type);
      }
    }
    if (graph.regular) {
      graph.lower(type, variable.level);
    } else if (lowerUnlessOccurs(variable, type, graph.nextEpoch()) < 0) {
      return fail(Clash.Cause.INFINITE, variable, type);
    }
    note(variable, type);
    graph.trail.link(variable, type);
    variable.linkedAt = type.isVariable() ? null : place;
    if (demands != null) {
      for (Map.Entry<String, Node> demand : demands.entrySet()) {
        if (!demand(graph.trail.find(type), demand.getKey(), demand.getValue())) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean demand(Node type, String label, Node member) {
    if (!type.isVariable()) {
      int index = type.head.isObject() ? type.head.labels().indexOf(label) : -1;
      return index >= 0
          ? unify(member, type.parts[index])
          : fail(Clash.Cause.MISSING_LABEL, graph.demanding(label, member), type);
    }
    SortedMap<String, Node> joined =
        type.demands == null ? new TreeMap<>() : new TreeMap<>(type.demands);
    Node known = joined.putIfAbsent(label, member);
    if (known != null) {
      return unify(member, known);
    }
    graph.trail.setDemands(type, joined);
    graph.lower(member, type.level);
    return true;
  }

  /** Returns the type's new level, made exact on the way, or -1 if the variable occurs in it. */
  private int lowerUnlessOccurs(Node variable, Node type, int visit) {
    Node node = graph.trail.find(type);
    if (node.level < variable.level || node.mark == visit) {
      return node.level;
    } else if (node.equals(variable)) {
      return -1;
    }
    graph.budget.spend(1);
    node.mark = visit;
    int highest = node.parts.length == 0 ? variable.level : 0;
    for (Node part : node.parts) {
      int level = lowerUnlessOccurs(variable, part, visit);
      if (level < 0) {
        return level;
      }
      highest = Math.max(highest, level);
    }
    if (highest != node.level) {
      graph.trail.setLevel(node, highest);
    }
    return highest;
  }

  private boolean fail(Clash.Cause cause, Node left, Node right) {
    failure = new Failure(cause, left, right);
    return false;
  }
}
