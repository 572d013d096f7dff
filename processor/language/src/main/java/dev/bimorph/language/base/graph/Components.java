package dev.bimorph.language.base.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Strongly connected components, by Tarjan's algorithm. */
public final class Components<T> {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Function<T, ? extends Iterable<T>> successors;
  private final IdentityHashMap<T, Integer> order = new IdentityHashMap<>();
  private final List<T> stack = new ArrayList<>();
  private final List<List<T>> components = new ArrayList<>();

  private Components(Function<T, ? extends Iterable<T>> successors) {
    this.successors = successors;
  }

  /** Each component comes after all those that it reaches. Vertices compare by identity. */
  public static <T> List<List<T>> of(
      Iterable<T> vertices, Function<T, ? extends Iterable<T>> successors) {
    Components<T> search = new Components<>(successors);
    for (T vertex : vertices) {
      search.visit(vertex);
    }
    return search.components;
  }

  /** Returns the lowest place on the stack that the vertex reaches. */
  private int visit(T vertex) {
    Integer known = order.get(vertex);
    if (known != null) {
      return known;
    }
    int place = stack.size();
    order.put(vertex, place);
    stack.add(vertex);
    int lowest = place;
    for (T next : successors.apply(vertex)) {
      lowest = Math.min(lowest, visit(next));
    }
    if (lowest < place) {
      return lowest;
    }
    List<T> component = stack.subList(place, stack.size());
    for (T member : component) {
      order.put(member, FINISHED);
    }
    components.add(new ArrayList<>(component));
    component.clear();
    return FINISHED;
  }
}
