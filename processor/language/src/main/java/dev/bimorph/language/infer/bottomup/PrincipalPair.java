package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.solve.Freezable;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Damiani's {@code <A; w1 -> ... -> wn -> u>}. A rule consumes the pairs of its premises, so they
 * are changed in place; a pair that is needed twice is copied.
 */
final class PrincipalPair {
  /** A. */
  Map<Binder, List<Use>> assumptions;

  /** Each wi, as its conjuncts. */
  final List<List<Node>> parameters;

  /** u, which may be an arrow itself. */
  Node result;

  Evidence evidence;

  PrincipalPair(
      Map<Binder, List<Use>> assumptions,
      List<List<Node>> parameters,
      Node result,
      Evidence evidence) {
    this.assumptions = assumptions;
    this.parameters = parameters;
    this.result = result;
    this.evidence = evidence;
  }

  static PrincipalPair simple(Node type, Evidence evidence) {
    return new PrincipalPair(new LinkedHashMap<>(), new ArrayList<>(), type, evidence);
  }

  /** A rank-2 intersection type as a pair that assumes nothing. */
  static PrincipalPair imported(Type type, Importer importer, Expr term) {
    List<List<Node>> parameters = new ArrayList<>();
    Type rest = type;
    for (; !rest.isSimple(); rest = rest.part(1)) {
      parameters.add(rest.part(0).conjuncts().stream().map(importer::of).toList());
    }
    Evidence evidence = new Evidence.Closed(term, shapeOf(type));
    return new PrincipalPair(new LinkedHashMap<>(), parameters, importer.of(rest), evidence);
  }

  /** The number of conjuncts of each parameter, up to the last that has several. */
  static List<Integer> shapeOf(Type type) {
    List<Integer> shape = new ArrayList<>();
    for (Type rest = type; !rest.isSimple(); rest = rest.part(1)) {
      shape.add(rest.part(0).conjuncts().size());
    }
    return shape;
  }

  List<Integer> shape() {
    return parameters.stream().map(List::size).toList();
  }

  void assume(Use use) {
    assumptions.computeIfAbsent(use.name, name -> new ArrayList<>()).add(use);
  }

  List<Use> uses() {
    List<Use> uses = new ArrayList<>();
    assumptions.values().forEach(uses::addAll);
    return uses;
  }

  /** The pair with all its variables renamed, those of A too. */
  PrincipalPair copy(Graph graph) {
    UnaryOperator<Node> rename = graph.renaming(List.of());
    PrincipalPair copy = typeOnly(rename);
    List<Use> from = uses();
    graph.budget().spend(20L * (1 + from.size() + parameters.size()));
    from.forEach(use -> copy.assume(new Use(use.name, rename.apply(use.type), use.span)));
    if (!from.isEmpty()) {
      copy.evidence = new Evidence.Renamed(evidence, from, copy.uses(), List.of());
    }
    return copy;
  }

  /** The type alone, with each simple type in it rewritten. */
  PrincipalPair typeOnly(UnaryOperator<Node> rewrite) {
    List<List<Node>> rewritten = new ArrayList<>();
    for (List<Node> conjuncts : parameters) {
      List<Node> copy = new ArrayList<>(conjuncts);
      copy.replaceAll(rewrite);
      rewritten.add(copy);
    }
    return new PrincipalPair(new LinkedHashMap<>(), rewritten, rewrite.apply(result), evidence);
  }

  /** Makes the arrow at the front of u one more parameter; false if u has another constructor. */
  boolean exposeParameter(Graph graph) {
    if (!graph.expose(result, Head.ARROW)) {
      return false;
    }
    parameters.add(List.of(result.part(0)));
    result = result.part(1);
    return true;
  }

  /** The type as it stands now, to be read later. */
  Freezable type() {
    List<List<Node>> now = List.copyOf(parameters);
    Node end = result;
    return freezer -> Type.arrows(freezer.intersections(now), freezer.freeze(end));
  }

  /** The pair of a whole definition, whose A holds only free variables. */
  Typing typing() {
    List<Binder> free = freeVariables();
    Freezer freezer = new Freezer();
    List<List<Node>> assumed = free.stream().map(name -> Use.types(usesOf(name))).toList();
    Type type = Type.arrows(freezer.intersections(assumed), type().freeze(freezer));
    return new Typing(free.stream().map(Binder::name).toList(), type);
  }

  List<Binder> freeVariables() {
    return assumptions.keySet().stream().sorted(Comparator.comparing(Binder::name)).toList();
  }

  List<Use> usesOf(Binder name) {
    return assumptions.getOrDefault(name, List.of());
  }
}
