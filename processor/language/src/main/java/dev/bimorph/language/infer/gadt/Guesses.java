package dev.bimorph.language.infer.gadt;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.Trail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Generalises across the slices of a definition, position by position, the most general guess
 * first.
 *
 * <p>A position has a <i>row</i>: its type in each slice. An evaluator has the slices {@code
 * Expr<int> -> int}, {@code Expr<bool> -> bool} and {@code Expr<a> -> b}. The index becomes a new
 * variable, whose row is {@code [int, bool, a]}. The result's row is {@code [int, bool, b]}, which
 * unifies with that, slice by slice. So the result can be the same variable: {@code Expr<a> -> a}.
 */
final class Guesses {
  /** The search gives up after so many guesses. */
  private static final int MOST_GUESSES = 4_000;

  /** A place in the type. The search fills in either its variable, or its constructor and parts. */
  private static final class Position {
    final List<Node> row;

    /** Whether the caller chooses the values there, as for a parameter. */
    final boolean isInput;

    /** Whether it is in an index of an input. Only there can a pattern give an equation. */
    final boolean isIndex;

    @Nullable Type variable;
    Head head = Head.VARIABLE;
    List<Position> parts = List.of();

    Position(List<Node> row, boolean isInput, boolean isIndex) {
      this.row = row;
      this.isInput = isInput;
      this.isIndex = isIndex;
    }

    Type type() {
      return variable != null
          ? variable
          : Type.of(head, parts.stream().map(Position::type).toList());
    }
  }

  private final Graph graph;
  private final Map<Head, BitSet> indices;
  private final List<Node> slices = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /** The slices' variables that belong to what stands around the definition. */
  private final List<Node> outer = new ArrayList<>();

  /** The positions that have become variables of their own. */
  private final List<Position> variables = new ArrayList<>();

  private final Set<Type> holes = new HashSet<>();
  private Position root = new Position(List.of(), false, false);
  private Predicate<Guess> test = guess -> false;
  private int guesses;
  private boolean isOver;

  Guesses(Budget budget, Map<Head, BitSet> indices) {
    this.graph = new Graph(budget, false);
    this.indices = indices;
  }

  /**
   * Copies a slice's type out of the engine's graph, in which all up to {@code level} is from
   * outside.
   */
  void add(Node slice, int level) {
    int outerBefore = outer.size();
    Node copy = copy(slice, level, new HashMap<>());
    if (outer.size() > outerBefore
        || seen.add(
            TypePrinter.naming(JavaClass::qualifiedName).print(new Freezer().freeze(copy)))) {
      slices.add(copy);
    }
  }

  private Node copy(Node type, int level, Map<Node, Node> copies) {
    Node node = type.find();
    Node copy = copies.get(node);
    if (copy == null) {
      Node[] parts = new Node[node.arity()];
      Arrays.setAll(parts, i -> copy(node.part(i), level, copies));
      copy =
          node.isVariable() || node.head().isRigid()
              ? graph.variable()
              : graph.node(node.head(), parts);
      if (copy.isVariable() && node.level() <= level) {
        outer.add(copy);
      }
      copies.put(node, copy);
    }
    return copy;
  }

  /** The most general guess, or null if the slices have nothing in common. */
  @Nullable Guess first() {
    List<Guess> found = new ArrayList<>();
    search(
        guess -> {
          isOver = true;
          return found.add(guess);
        });
    return found.isEmpty() ? null : found.get(0);
  }

  /** The guesses that hold, and are no instances of others that do. */
  List<Guess> best(Predicate<Guess> holds) {
    List<Guess> best = new ArrayList<>();
    search(
        guess -> {
          if (best.stream().anyMatch(guess::isInstanceOf)) {
            return true;
          } else if (!holds.test(guess)) {
            return false;
          }
          best.removeIf(other -> other.isInstanceOf(guess));
          return best.add(guess);
        });
    return best;
  }

  /** Whether the last search stopped before it had tried every guess. */
  boolean gaveUp() {
    return isOver;
  }

  private void search(Predicate<Guess> holds) {
    test = holds;
    guesses = 0;
    isOver = false;
    root = new Position(slices, false, false);
    fill(List.of(root));
  }

  /** Tries each way to fill in the open positions, and says whether any of them held. */
  private boolean fill(List<Position> open) {
    if (isOver) {
      return false;
    } else if (open.isEmpty()) {
      isOver = ++guesses >= MOST_GUESSES;
      return test.test(new Guess(root.type(), Set.copyOf(holes)));
    }
    // The indices come first, since the other positions may be those variables.
    Position next =
        open.stream()
            .filter(each -> each.isIndex || each.row.stream().anyMatch(this::hasIndex))
            .findFirst()
            .orElse(open.get(0));
    List<Position> rest = open.stream().filter(each -> !each.equals(next)).toList();
    boolean isOuter =
        next.row.stream().allMatch(Node::isVariable) && next.row.stream().anyMatch(this::isOuter);
    boolean holds = isOuter ? asHole(next, rest) : asNewVariable(next, rest);
    // With a variable there it holds already, and any other guess would be an instance of that.
    // Only an index can make a different type out of a position that is no index itself.
    boolean isSettled = holds && next.isIndex;
    for (Position earlier : List.copyOf(variables)) {
      if (!isSettled
          && (earlier.isIndex || (!holds && next.row.stream().allMatch(Node::isVariable)))) {
        holds |= asEarlierVariable(next, earlier, rest);
      }
    }
    return (!isSettled && asConstructor(next, rest)) || holds;
  }

  private boolean hasIndex(Node type) {
    graph.budget().spend(1);
    BitSet own = indices.get(type.head());
    return (own != null && !own.isEmpty())
        || IntStream.range(0, type.arity()).anyMatch(i -> hasIndex(type.part(i)));
  }

  private boolean isOuter(Node variable) {
    return outer.stream().anyMatch(each -> each.find().equals(variable.find()));
  }

  private boolean asHole(Position position, List<Position> rest) {
    Type hole = Type.variable();
    position.variable = hole;
    holes.add(hole);
    boolean holds = fill(rest);
    holes.remove(hole);
    return holds;
  }

  /**
   * No equation can tell about a variable that is no index, so in each slice it must be a variable
   * that nothing else is.
   */
  private boolean asNewVariable(Position position, List<Position> rest) {
    for (int i = 0; i < position.row.size() && !position.isIndex; i++) {
      int slice = i;
      if (!position.row.get(i).isVariable()
          || graph
              .variablesAbove(0, variables.stream().map(each -> each.row.get(slice)).toList())
              .contains(position.row.get(i).find())) {
        return false;
      }
    }
    position.variable = Type.variable();
    variables.add(position);
    boolean holds = fill(rest);
    variables.remove(variables.size() - 1);
    return holds;
  }

  private boolean asEarlierVariable(Position position, Position earlier, List<Position> rest) {
    position.variable = earlier.variable;
    return unifying(position.row, earlier.row, () -> fill(rest));
  }

  private boolean asConstructor(Position position, List<Position> rest) {
    Node sample = position.row.stream().filter(each -> !each.isVariable()).findFirst().orElse(null);
    if (sample == null) {
      return false;
    }
    List<Node> shapes = new ArrayList<>();
    for (int i = 0; i < position.row.size(); i++) {
      Node[] parts = new Node[sample.arity()];
      Arrays.setAll(parts, j -> graph.variable());
      shapes.add(
          position.row.get(i).is(sample.head())
              ? position.row.get(i)
              : graph.node(sample.head(), parts));
    }
    BitSet own = indices.getOrDefault(sample.head(), new BitSet());
    position.variable = null;
    position.head = sample.head();
    position.parts =
        IntStream.range(0, sample.arity())
            .mapToObj(
                i ->
                    new Position(
                        shapes.stream().map(shape -> shape.part(i)).toList(),
                        position.isInput != (i == 0 && sample.is(Head.ARROW)),
                        position.isIndex || (position.isInput && own.get(i))))
            .toList();
    return unifying(
        position.row,
        shapes,
        () -> fill(Stream.concat(position.parts.stream(), rest.stream()).toList()));
  }

  /** Goes on with two rows unified, if they can be, and then undoes that. */
  private boolean unifying(List<Node> one, List<Node> other, BooleanSupplier rest) {
    Trail.Attempt attempt = graph.trail().begin();
    boolean holds =
        IntStream.range(0, one.size()).allMatch(i -> graph.unify(one.get(i), other.get(i)))
            && rest.getAsBoolean();
    graph.trail().undo(attempt);
    return holds;
  }
}
