package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Damiani's {@code <A; w1 -> ... -> wn -> u>}, with the draft of its derivation. A rule consumes
 * the pairs of its premises, so they are changed in place. No two pairs share a variable.
 *
 * <p>A pair that is needed twice becomes a definition's scheme. It is then never changed again, and
 * each use is a copy with all variables renamed. So a derivation is never copied.
 */
final class PrincipalPair {
  /** A. */
  Map<Binder, List<Assumption>> assumptions;

  /** Each wi, as its conjuncts. */
  final List<List<Node>> parameters;

  /** u, which may be an arrow itself. */
  Node result;

  Draft draft;

  PrincipalPair(
      Map<Binder, List<Assumption>> assumptions,
      List<List<Node>> parameters,
      Node result,
      Draft draft) {
    this.assumptions = assumptions;
    this.parameters = parameters;
    this.result = result;
    this.draft = draft;
  }

  static PrincipalPair simple(Node type, Draft draft) {
    return new PrincipalPair(new LinkedHashMap<>(), new ArrayList<>(), type, draft);
  }

  /** A typing with new variables. Its first parameters are what it assumes of {@code free}. */
  static PrincipalPair imported(Graph graph, Type type, List<Binder> free, Span span, Draft draft) {
    Importer importer = new Importer(graph, graph::variable);
    PrincipalPair pair = simple(graph.variable(), draft);
    Type rest = type;
    for (Binder name : free) {
      rest.part(0)
          .conjuncts()
          .forEach(conjunct -> pair.assume(new Assumption(name, importer.of(conjunct), span)));
      rest = rest.part(1);
    }
    for (; !rest.isSimple(); rest = rest.part(1)) {
      pair.parameters.add(rest.part(0).conjuncts().stream().map(importer::of).toList());
    }
    pair.result = importer.of(rest);
    return pair;
  }

  void assume(Assumption assumption) {
    assumptions.computeIfAbsent(assumption.name(), name -> new ArrayList<>()).add(assumption);
  }

  /** All of A, in the order that a scheme and its uses agree on. */
  List<Assumption> assumed() {
    List<Assumption> all = new ArrayList<>();
    assumptions.values().forEach(all::addAll);
    return all;
  }

  List<Assumption> assumedOf(Binder name) {
    return assumptions.getOrDefault(name, List.of());
  }

  /** The pair with all its variables renamed, those of A too. The caller gives it a draft. */
  PrincipalPair copy(Graph graph) {
    UnaryOperator<Node> rename = graph.renaming(List.of());
    PrincipalPair copy = typeOnly(rename);
    List<Assumption> all = assumed();
    graph.budget().spend(20L * (1 + all.size() + parameters.size()));
    all.forEach(assumption -> copy.assume(assumption.map(rename)));
    return copy;
  }

  /** This pair as the scheme of a definition. */
  Draft.Definition asDefinitionOf(Binder name) {
    return new Draft.Definition(name, type(), draft, true).needing(assumed());
  }

  /** A use of a name that has this pair as its scheme. */
  PrincipalPair useOf(Binder name, Span span, Graph graph) {
    PrincipalPair use = copy(graph);
    use.draft = Drafts.variable(span, name, use.assumed(), use.type());
    return use;
  }

  /** The type alone, with each simple type in it rewritten. */
  PrincipalPair typeOnly(UnaryOperator<Node> rewrite) {
    List<List<Node>> rewritten = new ArrayList<>();
    for (List<Node> conjuncts : parameters) {
      List<Node> copy = new ArrayList<>(conjuncts);
      copy.replaceAll(rewrite);
      rewritten.add(copy);
    }
    return new PrincipalPair(new LinkedHashMap<>(), rewritten, rewrite.apply(result), draft);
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

  boolean hasConjuncts() {
    return parameters.stream().anyMatch(conjuncts -> conjuncts.size() > 1);
  }

  /** The type as it stands now, to be read later. */
  Freezable type() {
    List<List<Node>> now = List.copyOf(parameters);
    Node end = result;
    return now.isEmpty()
        ? end
        : freezer -> Type.arrows(freezer.intersections(now), freezer.freeze(end));
  }

  /** The type of a whole definition, whose A holds only free variables, as a function of those. */
  Freezable closedType() {
    List<List<Node>> assumed =
        freeVariables().stream().map(name -> Assumption.types(assumedOf(name))).toList();
    Freezable type = type();
    return freezer -> Type.arrows(freezer.intersections(assumed), type.freeze(freezer));
  }

  Typing typing() {
    return new Typing(
        freeVariables().stream().map(Binder::name).toList(), closedType().freeze(new Freezer()));
  }

  List<Binder> freeVariables() {
    return assumptions.keySet().stream().sorted(Comparator.comparing(Binder::name)).toList();
  }
}
