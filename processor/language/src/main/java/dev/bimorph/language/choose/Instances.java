package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries what is learned about types between polymorphic definitions and their uses.
 *
 * <p>In {@code let name = fun c -> c.name in name customer}, the choice sees only the variable that
 * stands for {@code c}, and the use has an image of that variable. What is learned of the variable
 * holds for each image. The other way round it holds only if the images agree, and is asked for
 * only where a choice needs it, so that nothing becomes less polymorphic without a reason.
 */
final class Instances {
  /** One occurrence of a definition. */
  static final class Use {
    private final Map<Node, Node> images = new HashMap<>();
    private final boolean isOfValue;
    private final boolean isRecursive;

    /**
     * @param isOfValue whether a {@code let} computes the definition once for all its uses
     * @param isRecursive whether the use stands inside the definition's own group
     */
    Use(boolean isOfValue, boolean isRecursive) {
      this.isOfValue = isOfValue;
      this.isRecursive = isRecursive;
    }
  }

  private record Image(Use use, Node type) {}

  /**
   * What the uses say of a variable.
   *
   * @param sample an image whose constructor is known, unless there is none or they differ
   * @param unknown an image that is still a variable, if there is one
   */
  record Agreement(@Nullable Node sample, boolean differs, @Nullable Node unknown) {}

  /**
   * Keeping recursive uses instances of their definition is semi-unification, which need not end.
   * So a constructor is copied through so many recursive uses and no more. Stopping early only
   * withholds types from choices; the last inference is the system's own.
   */
  private static final int MOST_RECURSIVE_COPIES = 6;

  /**
   * How a constructor came to be copied into an instance: by this use, from one with an {@code
   * earlier} history.
   */
  private record Copy(Use use, @Nullable Copy earlier, int recursions) {
    boolean passed(Use other) {
      return use.equals(other) || (earlier != null && earlier.passed(other));
    }
  }

  private final Map<Node, Copy> copies = new HashMap<>();

  private final PartialTypes types;
  private final Map<Node, List<Image>> images = new LinkedHashMap<>();

  Instances(PartialTypes types) {
    this.types = types;
  }

  /** Keeps {@code instance} an instance of {@code general} from now on. */
  void relate(Use use, Node general, Node instance) {
    Node node = general.find();
    types.graph.budget().spend(1);
    if (node.head().isRigid()) {
      return;
    }
    Node known = node.level() == 0 ? node : use.images.putIfAbsent(node, instance);
    if (known != null) {
      types.unify(known, instance);
    } else if (node.isVariable()) {
      if (use.isOfValue && node.equals(instance.find())) {
        return;
      } else if (!images.containsKey(node)) {
        types.watch(node, () -> moved(node));
      }
      images.computeIfAbsent(node, key -> new ArrayList<>(2)).add(new Image(use, instance));
    } else if (node.is(Head.INTERSECTION) && !instance.is(Head.INTERSECTION)) {
      IntStream.range(0, node.arity()).forEach(i -> relate(use, node.part(i), instance));
    } else {
      if (instance.isVariable()) {
        Copy earlier = copies.get(node);
        boolean recurs = use.isRecursive || (earlier != null && earlier.passed(use));
        Copy copy =
            new Copy(use, earlier, (earlier == null ? 0 : earlier.recursions()) + (recurs ? 1 : 0));
        if (copy.recursions() > MOST_RECURSIVE_COPIES) {
          return;
        }
        types.unify(instance, types.shapeOf(node));
        if (node.arity() > 0) {
          copies.put(instance.find(), copy);
        }
      }
      if (instance.is(node.head()) && instance.arity() == node.arity()) {
        IntStream.range(0, node.arity()).forEach(i -> relate(use, node.part(i), instance.part(i)));
      } else {
        types.conflict();
      }
    }
  }

  private void moved(Node variable) {
    for (Image image : requireNonNull(images.remove(variable))) {
      image.use().images.remove(variable);
      relate(image.use(), variable, image.type());
    }
  }

  /** Follows the images through other definitions, to those that have none of their own. */
  Agreement agreement(Node variable, boolean throughValues) {
    Node sample = null;
    Node unknown = null;
    Set<Node> seen = new HashSet<>(Set.of(variable.find()));
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Node next = open.remove();
      boolean isLast = true;
      for (Image image : images.getOrDefault(next, List.of())) {
        Node type = image.type().find();
        types.graph.budget().spend(1);
        if (type.equals(next) || (image.use().isOfValue && !throughValues)) {
          continue;
        }
        isLast = false;
        if (!type.isVariable() && sample != null && !type.is(sample.head())) {
          return new Agreement(null, true, null);
        } else if (!type.isVariable()) {
          sample = type;
        } else if (seen.add(type)) {
          open.add(type);
        }
      }
      unknown = isLast && unknown == null && seen.size() > 1 ? next : unknown;
    }
    return new Agreement(sample, false, unknown);
  }

  /**
   * Makes a variable the same as its images where it cannot be polymorphic after all, because it
   * has turned out to belong to an outer parameter. In {@code fun f xs -> let ys = map f xs in sum
   * ys}, only the stand-in for {@code map} let {@code ys} be generalised. Returns whether any was.
   */
  boolean joinImagesOf(Set<Node> ofParameters) {
    boolean any = false;
    for (Node variable : List.copyOf(images.keySet())) {
      for (Image image : List.copyOf(images.getOrDefault(variable, List.of()))) {
        boolean isMonomorphic =
            !image.use().isRecursive
                && (ofParameters.contains(variable)
                    || (image.use().isOfValue && reaches(variable, ofParameters)));
        any |=
            isMonomorphic
                && !image.type().find().equals(variable.find())
                && types.tryUnify(variable, image.type());
      }
    }
    return any;
  }

  /**
   * A value is computed once, so an operator in it works at one type for all its uses. Knowing that
   * early keeps {@link #agreement} from walking a chain of {@code let}s again for each link.
   */
  void joinUsesOfValue(Node variable) {
    List<Image> all = images.getOrDefault(variable.find(), List.of());
    for (Image image : List.copyOf(all)) {
      if (image.use().isOfValue && types.tryUnify(image.type(), variable)) {
        all.remove(image);
      }
    }
  }

  /** The other types that a variable has at the uses of its definition. */
  List<Node> imagesOf(Node variable) {
    return images.getOrDefault(variable.find(), List.of()).stream()
        .map(image -> image.type().find())
        .filter(image -> !image.equals(variable.find()))
        .distinct()
        .toList();
  }

  /** Whether the variable, or one of its images however far, is among these. */
  boolean reaches(Node variable, Set<Node> others) {
    Set<Node> seen = new HashSet<>(Set.of(variable.find()));
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      types.graph.budget().spend(1);
      images.getOrDefault(open.remove(), List.of()).stream()
          .map(image -> image.type().find())
          .filter(seen::add)
          .forEach(open::add);
    }
    return !Collections.disjoint(seen, others);
  }

  /**
   * For each variable, the types that may change with it: its images, and what it is an image of.
   */
  Map<Node, List<Node>> neighbours() {
    Map<Node, List<Node>> neighbours = new HashMap<>();
    images.forEach(
        (variable, all) -> {
          for (Image image : all) {
            neighbours.computeIfAbsent(variable, key -> new ArrayList<>()).add(image.type());
            if (image.type().isVariable()) {
              neighbours
                  .computeIfAbsent(image.type().find(), key -> new ArrayList<>())
                  .add(variable);
            }
          }
        });
    return neighbours;
  }
}
