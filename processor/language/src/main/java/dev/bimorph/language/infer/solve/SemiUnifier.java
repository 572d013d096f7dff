package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.infer.solve.Inequation.Side;
import dev.bimorph.language.messages.Clash;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most general solution of inequations, by closing, checking and expanding. With one
 * inequation it always ends. With more it need not, and then runs out of budget.
 *
 * <p>The method is that of Henglein's "Type Inference with Polymorphic Recursion": rewriting on a
 * graph whose arrows say what each inequation's substitution does, with an extended occurs check.
 * Tatsuta and Damiani rely on the case of one inequation, which is decidable.
 *
 * <ol>
 *   <li>Close: a class has one image for each inequation, and its parts go to its image's parts.
 *   <li>Check that no type would have to be larger than itself.
 *   <li>Expand: a variable that is the image of a constructor gets that constructor.
 * </ol>
 */
public final class SemiUnifier {
  /** The inequations have no solution; {@code side} is one that takes part in the conflict. */
  public record Failure(Side side, Clash clash) {}

  /** Says that an inequation's substitution takes {@code source} to {@code target}. */
  static final class Image {
    final Inequation inequation;
    final Side side;
    final Node source;
    final Node target;

    /** Its consequences are all on the work list, or another image has taken its place. */
    boolean settled;

    Image(Inequation inequation, Side side, Node source, Node target) {
      this.inequation = inequation;
      this.side = side;
      this.source = source;
      this.target = target;
    }
  }

  /** A class's images, and the images that wait for this variable to get a constructor. */
  static final class Edges {
    final List<Image> images = new ArrayList<>(2);
    final List<Image> waiting = new ArrayList<>(0);
  }

  /** Two types that must be one, because of an image. */
  private record Merge(Node left, Node right, Image image, SolverSteps.Reason reason) {}

  static final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Side side;
    final Clash.Cause cause;
    final transient Node left;
    final transient Node right;

    /** For a type that would grow: the nodes after {@code right} on its way back to itself. */
    final transient List<Node> cycle = new ArrayList<>();

    Conflict(Side side, Clash.Cause cause, Node left, Node right) {
      super(null, null, false, false);
      this.side = side;
      this.cause = cause;
      this.left = left;
      this.right = right;
    }
  }

  private final Graph graph;
  private final List<Inequation> inequations;
  private final Deque<Merge> merges = new ArrayDeque<>();
  private final Deque<Image> added = new ArrayDeque<>();
  private final Deque<Image> woken = new ArrayDeque<>();
  private final List<Image> images = new ArrayList<>();
  private final List<Node> touched = new ArrayList<>();
  private final ExtendedOccursCheck occurs;
  private final SolverSteps steps;
  private List<Image> expandable = new ArrayList<>();

  private SemiUnifier(Graph graph, List<Inequation> inequations, Trace trace) {
    this.steps = new SolverSteps(trace, inequations);
    this.graph = graph;
    this.inequations = inequations;
    this.occurs = new ExtendedOccursCheck(graph, inequations, images);
  }

  /** Solves them, or else changes nothing and says why, in the freezer's variables. */
  public static @Nullable Failure solve(
      Graph graph, List<Inequation> inequations, Freezer freezer) {
    if (inequations.isEmpty()) {
      return null;
    }
    SemiUnifier solver = new SemiUnifier(graph, inequations, graph.trace());
    boolean isShown = graph.trace().enter(solver.steps::heading);
    try {
      return solver.run(true, freezer);
    } finally {
      graph.trace().leave(isShown);
    }
  }

  /** Only closes and checks, and changes nothing. A failure here is one of {@link #solve} too. */
  public static @Nullable Failure probe(
      Graph graph, List<Inequation> inequations, Freezer freezer) {
    return new SemiUnifier(graph, inequations, Trace.OFF).run(false, freezer);
  }

  private @Nullable Failure run(boolean toTheEnd, Freezer freezer) {
    Trail.Attempt attempt = graph.trail.begin();
    try {
      steps.posed();
      start();
      close();
      if (toTheEnd) {
        finish();
        steps.solved(images);
        graph.trail.keep(attempt);
      } else {
        occurs.check();
        graph.trail.undo(attempt);
      }
      return null;
    } catch (Conflict conflict) {
      new SolverSteps(graph.trace(), inequations).failed(conflict);
      Clash clash =
          freezer.clash(conflict.cause, conflict.left, conflict.right, new Span[0], conflict.cycle);
      graph.trail.undo(attempt);
      return new Failure(conflict.side, clash);
    } finally {
      for (Node node : touched) {
        node.edges = null;
      }
    }
  }

  private void start() {
    for (Inequation inequation : inequations) {
      for (Side side : inequation.sides()) {
        added.add(new Image(inequation, side, side.general(), side.instance()));
      }
      for (Node fixed : inequation.sides().isEmpty() ? List.<Node>of() : inequation.fixed()) {
        added.add(new Image(inequation, inequation.sides().get(0), fixed, fixed));
      }
    }
  }

  /**
   * A failing check keeps failing as the graph grows, so it need only run each time that the graph
   * has doubled. Once nothing is left to expand, only a plain cycle can still be wrong.
   */
  private void finish() {
    int checkedAt = 0;
    do {
      while (hasExpandable()) {
        if (images.size() >= 2 * checkedAt) {
          checkedAt = images.size();
          occurs.check();
        }
        expand();
        drain();
      }
      close();
    } while (hasExpandable());
    if (occurs.hasCycle()) {
      occurs.check();
    }
  }

  /** Step 1. A merge can make a class fixed without waking its images, so look again. */
  private void close() {
    do {
      drain();
      for (Image image : images) {
        if (!image.settled && isFixed(image)) {
          woken.add(image);
        }
      }
      graph.budget.spend(images.size());
    } while (!woken.isEmpty());
  }

  private void drain() {
    while (!merges.isEmpty() || !added.isEmpty() || !woken.isEmpty()) {
      graph.budget.spend(1);
      if (!merges.isEmpty()) {
        merge(merges.remove());
      } else if (!added.isEmpty()) {
        add(added.remove());
      } else {
        advance(woken.remove());
      }
    }
  }

  private boolean isFixed(Image image) {
    return graph.trail.find(image.source).level <= image.inequation.fixedLevel();
  }

  private void add(Image image) {
    graph.budget.spend(Graph.NODE_COST);
    if (attach(image, graph.trail.find(image.source))) {
      images.add(image);
      advance(image);
    }
  }

  /** A class has one image for each inequation; a second is unified with the first. */
  private boolean attach(Image image, Node source) {
    if (source.level == 0) {
      merges.add(new Merge(source, image.target, image, SolverSteps.Reason.NO_VARIABLE));
      image.settled = true;
      return false;
    }
    List<Image> known = edgesOf(source).images;
    graph.budget.spend(known.size() / 16);
    for (int i = known.size() - 1; i >= 0; i--) {
      Image other = known.get(i);
      if (sameInequation(other, image)) {
        merges.add(new Merge(other.target, image.target, image, SolverSteps.Reason.TWO_IMAGES));
        image.settled = true;
        return false;
      }
    }
    known.add(image);
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Equal inequations still have substitutions of their own.
  private static boolean sameInequation(Image a, Image b) {
    return a.inequation == b.inequation;
  }

  private void advance(Image image) {
    Node source = graph.trail.find(image.source);
    Node target = graph.trail.find(image.target);
    if (image.settled) {
      return;
    } else if (isFixed(image)) {
      merges.add(new Merge(source, target, image, SolverSteps.Reason.FIXED));
    } else if (source.isVariable()) {
      return;
    } else if (target.isVariable()) {
      edgesOf(target).waiting.add(image);
      expandable.add(image);
      return;
    } else if (!source.head.equals(target.head)) {
      throw new Conflict(image.side, Clash.Cause.DIFFERENT, source, target);
    } else {
      steps.decomposed(image);
      for (int i = 0; i < source.parts.length; i++) {
        added.add(new Image(image.inequation, image.side, source.parts[i], target.parts[i]));
      }
    }
    image.settled = true;
  }

  /** Unification without the occurs check, which step 2 covers. */
  private void merge(Merge merge) {
    Node a = graph.trail.find(merge.left());
    Node b = graph.trail.find(merge.right());
    if (a.equals(b)) {
      return;
    }
    if (!a.isVariable() && !b.isVariable()) {
      if (!a.head.equals(b.head)) {
        throw new Conflict(merge.image().side, Clash.Cause.DIFFERENT, a, b);
      }
      for (int i = 0; i < a.parts.length; i++) {
        merges.add(new Merge(a.parts[i], b.parts[i], merge.image(), SolverSteps.Reason.PARTS));
      }
    }
    boolean keepA = a.isVariable() == b.isVariable() ? weight(a) > weight(b) : b.isVariable();
    steps.merged(keepA ? b : a, keepA ? a : b, merge.reason(), merge.image().inequation);
    absorb(keepA ? b : a, keepA ? a : b);
  }

  private static int weight(Node node) {
    return node.edges == null ? 0 : node.edges.images.size() + node.edges.waiting.size();
  }

  private void absorb(Node from, Node into) {
    graph.lower(into, from.level);
    graph.trail.link(from, into);
    Edges edges = from.edges;
    if (edges != null) {
      for (Image image : edges.images) {
        if (attach(image, into)) {
          woken.add(image);
        }
      }
      woken.addAll(edges.waiting);
    }
  }

  private Edges edgesOf(Node node) {
    if (node.edges == null) {
      node.edges = new Edges();
      touched.add(node);
    }
    return node.edges;
  }

  private boolean hasExpandable() {
    expandable.removeIf(image -> image.settled);
    return !expandable.isEmpty();
  }

  /** Step 3: new variables under the constructor, and never a copy of the subtree. */
  private void expand() {
    List<Image> wave = expandable;
    expandable = new ArrayList<>();
    for (Image image : wave) {
      Node source = graph.trail.find(image.source);
      Node target = graph.trail.find(image.target);
      if (target.isVariable()) {
        Node[] parts = new Node[source.parts.length];
        Arrays.setAll(parts, i -> graph.variableAt(target.level));
        Node shape = graph.node(source.head, parts);
        steps.expanded(image, shape);
        absorb(target, shape);
      }
    }
  }
}
