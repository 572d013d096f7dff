package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.messages.Clash;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * The types of one inference. Every traversal marks nodes, so sharing is never expanded into a
 * tree, and skips what its levels show to be of no concern. All work is spent from the budget.
 */
public final class Graph {
  /** Dear enough that the default budget also bounds memory and recursion depth. */
  static final int NODE_COST = 20;

  /**
   * The level outside all definitions; variables that the value restriction leaves open sink here.
   */
  public static final int OUTERMOST = 1;

  final Budget budget;
  final Trail trail = new Trail();
  final boolean regular;
  private final Trace trace;
  private final Unifier unifier = new Unifier(this);
  private int nodesMade;
  private final Node intNode = new Node(Head.INT, Node.NO_PARTS, 0, nodesMade++);
  private final Node boolNode = new Node(Head.BOOL, Node.NO_PARTS, 0, nodesMade++);
  private int level = OUTERMOST;
  private int epoch;

  /** {@code regular} allows cycles: there is then no occurs check. */
  public Graph(Budget budget, boolean regular) {
    this(budget, regular, Trace.OFF);
  }

  public Graph(Budget budget, boolean regular, Trace trace) {
    this.budget = budget;
    this.regular = regular;
    this.trace = trace;
  }

  public Trace trace() {
    return trace;
  }

  public Budget budget() {
    return budget;
  }

  public Trail trail() {
    return trail;
  }

  public int level() {
    return level;
  }

  public void enterLevel() {
    level++;
  }

  public void leaveLevel() {
    level--;
  }

  /** Goes back to a level that an abandoned attempt never left. */
  public void resetLevel(int outer) {
    level = outer;
  }

  public Node variable() {
    return variableAt(level);
  }

  public Node variableAt(int at) {
    return make(Head.VARIABLE, Node.NO_PARTS, at);
  }

  /** A variable that only an object with this member can fill. */
  public Node demanding(String label, Node member) {
    Node variable = variable();
    variable.demands = new TreeMap<>(Map.of(label, member));
    return variable;
  }

  /** A constant of this level. If its level ever sinks, it has escaped into an older type. */
  public Node rigid() {
    return make(Head.rigid(), Node.NO_PARTS, level);
  }

  /**
   * The same, which all freezers read as one variable. So an error and a note on it call it by one
   * letter.
   */
  public Node namedRigid() {
    Node rigid = rigid();
    rigid.frozen = Type.variable();
    return rigid;
  }

  public Node scalar(Head head) {
    return head.equals(Head.INT)
        ? intNode
        : head.equals(Head.BOOL) ? boolNode : make(head, Node.NO_PARTS, 0);
  }

  public Node arrow(Node parameter, Node result) {
    return node(Head.ARROW, parameter, result);
  }

  public Node arrows(List<Node> parameters, Node result) {
    Node type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = arrow(parameters.get(i), type);
    }
    return type;
  }

  public Node node(Head head, Node... parts) {
    int highest = 0;
    for (Node part : parts) {
      highest = Math.max(highest, trail.find(part).level);
    }
    return make(head, parts, highest);
  }

  Node make(Head head, Node[] parts, int at) {
    budget.spend(NODE_COST);
    return new Node(head, parts, at, nodesMade++);
  }

  /** Unifies, or else changes nothing. */
  public boolean unify(Node a, Node b) {
    return trace.isOn() ? unifyTraced(a, b) : unifier.attempt(a, b);
  }

  private boolean unifyTraced(Node a, Node b) {
    trace.equation(a, b);
    boolean unified = unifier.attempt(a, b);
    if (!unified) {
      trace.step("Clash: " + trace.show(a) + " = " + trace.show(b) + " has no solution.");
    }
    return unified;
  }

  /**
   * The same, and each variable that it gives a constructor remembers this place for later errors.
   */
  public boolean unifyAt(Span place, Node a, Node b) {
    unifier.place = place;
    boolean unified = unify(a, b);
    unifier.place = null;
    return unified;
  }

  public boolean exposeAt(Span place, Node type, Head binary) {
    return type.is(binary)
        || (type.isVariable() && unifyAt(place, type, node(binary, variable(), variable())));
  }

  /** Why {@link #unify} refused. Call it before the freezer has seen other types. */
  public Clash explain(Node a, Node b, Freezer freezer) {
    return unifier.explain(a, b, freezer);
  }

  /** Makes a variable {@code fresh head fresh}; false if the type has another constructor. */
  public boolean expose(Node type, Head binary) {
    return type.is(binary)
        || (type.isVariable() && unify(type, node(binary, variable(), variable())));
  }

  /** Quantifies, in place, over the variables that are deeper than the present level. */
  public Node generalise(Node type) {
    Node node = trail.find(type);
    if (node.level <= level || node.level == Node.GENERIC) {
      return node;
    }
    budget.spend(1);
    node.level = Node.GENERIC;
    int highest = node.parts.length == 0 || regular ? Node.GENERIC : 0;
    for (Node part : childrenOf(node)) {
      highest = Math.max(highest, generalise(part).level);
    }
    node.level = highest;
    return node;
  }

  /** Turns each quantified variable with demands into the object type with just those labels. */
  public void closeDemands(Node scheme) {
    for (Node variable : variablesAbove(level, List.of(scheme))) {
      if (variable.demands != null) {
        Head object = Head.object(variable.demands.keySet());
        trail.link(variable, make(object, childrenOf(variable), Node.GENERIC));
      }
    }
  }

  /** Keeps a type's variables from being generalised at any level above {@code to}. */
  public void lower(Node type, int to) {
    Node node = trail.find(type);
    if (node.level > to) {
      budget.spend(1);
      trail.setLevel(node, to);
      for (Node part : childrenOf(node)) {
        lower(part, to);
      }
    }
  }

  /** A scheme with new variables for its quantified ones. */
  public Node instantiate(Node scheme) {
    Node node = trail.find(scheme);
    // The scheme itself, and not its class, remembers where its type was learned.
    return node.level == Node.GENERIC ? instances().apply(node) : scheme;
  }

  /** Instantiates several schemes together. No other traversal may run between its calls. */
  public UnaryOperator<Node> instances() {
    return new Copier(this, Node.GENERIC);
  }

  /**
   * Renames every variable that does not occur in {@code fixed}, in the same way at each call. No
   * other traversal may run between its calls.
   */
  public UnaryOperator<Node> renaming(Iterable<Node> fixed) {
    Copier copier = new Copier(this, OUTERMOST);
    fixed.forEach(copier::keep);
    return copier;
  }

  /** The variables deeper than {@code floor}, in order of first appearance. */
  public List<Node> variablesAbove(int floor, Iterable<Node> types) {
    List<Node> found = new ArrayList<>();
    int visit = nextEpoch();
    for (Node type : types) {
      collect(type, floor, visit, found);
    }
    return found;
  }

  private void collect(Node type, int floor, int visit, List<Node> found) {
    Node node = trail.find(type);
    if (node.level > floor && node.mark != visit) {
      budget.spend(1);
      node.mark = visit;
      if (node.isVariable()) {
        found.add(node);
      }
      for (Node part : childrenOf(node)) {
        collect(part, floor, visit, found);
      }
    }
  }

  /** Whether two finite types are the same. Equal nodes are merged, which keeps this linear. */
  public boolean equal(Node left, Node right) {
    Node a = trail.find(left);
    Node b = trail.find(right);
    budget.spend(1);
    if (a.equals(b) || a.isVariable() || !a.head.equals(b.head)) {
      return a.equals(b);
    }
    for (int i = 0; i < a.parts.length; i++) {
      if (!equal(a.parts[i], b.parts[i])) {
        return false;
      }
    }
    if (a.parts.length > 0) {
      trail.link(a.level < b.level ? b : a, a.level < b.level ? a : b);
    }
    return true;
  }

  /** For each type, its place among the different ones, which are added to {@code distinct}. */
  public int[] classify(List<Node> types, List<Node> distinct) {
    int[] places = new int[types.size()];
    for (int i = 0; i < places.length; i++) {
      while (places[i] < distinct.size() && !equal(distinct.get(places[i]), types.get(i))) {
        places[i]++;
      }
      if (places[i] == distinct.size()) {
        distinct.add(types.get(i));
      }
    }
    return places;
  }

  /** A representative's parts, or the types of its demands. */
  static Node[] childrenOf(Node node) {
    return node.demands == null ? node.parts : node.demands.values().toArray(Node.NO_PARTS);
  }

  int nextEpoch() {
    return ++epoch;
  }
}
