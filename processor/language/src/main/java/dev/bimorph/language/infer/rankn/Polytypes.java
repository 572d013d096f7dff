package dev.bimorph.language.infer.rankn;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.core.tree.Subsumption;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.RigidVariables;
import dev.bimorph.language.infer.solve.Trail;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes, opens and compares the types of RANK_N. */
final class Polytypes {
  /** A type whose outermost quantifier has been filled in with {@code variables}. */
  record Opened(List<Node> variables, Polytype body, Map<Type, Node> meanings) {}

  /** A {@link Subsumption} whose types are still being inferred. */
  record Proof(Polytype instance, List<Proof> parameters, Opened wanted) {
    Subsumption finish(CoreBuilder builder) {
      return new Subsumption(
          builder.type(instance),
          parameters.stream().map(each -> each.finish(builder)).toList(),
          Type.forall(
              wanted.variables().stream().map(builder::type).toList(),
              builder.type(wanted.body())));
    }
  }

  private final Graph graph;

  Polytypes(Graph graph) {
    this.graph = graph;
  }

  /** A written type, with a new variable for each free one. */
  Polytype fresh(Type written) {
    Type floated = requireNonNull(Quantifiers.atAnyRank(written));
    Map<Type, Node> meanings = new HashMap<>();
    floated.freeVariables().forEach(variable -> meanings.put(variable, graph.variable()));
    return of(floated, meanings);
  }

  /** A part of a written type. {@code meanings} has all its free variables. */
  Polytype of(Type type, Map<Type, Node> meanings) {
    graph.budget().spend(1 + meanings.size());
    if (type.isSimple()) {
      Importer importer = new Importer(graph, graph::variable);
      meanings.forEach(importer::bind);
      return new Polytype.Simple(importer.of(type));
    } else if (type.is(Head.ARROW)) {
      return new Polytype.Arrow(of(type.part(0), meanings), of(type.part(1), meanings));
    }
    Map<Type, Node> free = new LinkedHashMap<>();
    type.freeVariables()
        .forEach(variable -> free.put(variable, requireNonNull(meanings.get(variable))));
    return new Polytype.Quantified(type, free);
  }

  Polytype arrow(Polytype parameter, Polytype result) {
    return parameter instanceof Polytype.Simple from && result instanceof Polytype.Simple to
        ? new Polytype.Simple(graph.arrow(from.node(), to.node()))
        : new Polytype.Arrow(parameter, result);
  }

  Polytype variable() {
    return new Polytype.Simple(graph.variable());
  }

  Opened open(Polytype type, Supplier<Node> newVariable) {
    if (!(type instanceof Polytype.Quantified quantified)) {
      return new Opened(List.of(), type, Map.of());
    }
    Map<Type, Node> meanings = new HashMap<>(quantified.free());
    List<Type> bound = quantified.written().bound();
    bound.forEach(variable -> meanings.put(variable, newVariable.get()));
    return new Opened(
        bound.stream().<Node>map(meanings::get).toList(),
        of(quantified.written().body(), meanings),
        meanings);
  }

  Polytype instance(Polytype type) {
    return open(type, graph::variable).body();
  }

  /** The parameter and the result of a type that is not quantified; null if it is no function. */
  Polytype.@Nullable Arrow asFunction(Polytype type) {
    if (type instanceof Polytype.Simple simple) {
      Node node = simple.node();
      return graph.expose(node, Head.ARROW)
          ? new Polytype.Arrow(new Polytype.Simple(node.part(0)), new Polytype.Simple(node.part(1)))
          : null;
    }
    return (Polytype.Arrow) type;
  }

  /**
   * Makes {@code actual} at least as polymorphic as {@code wanted}, or else changes nothing and
   * returns null.
   */
  @Nullable Proof subsume(Polytype actual, Polytype wanted) {
    Trail.Attempt attempt = graph.trail().begin();
    Proof proof = skolemising(actual, wanted);
    if (proof == null) {
      graph.trail().undo(attempt);
    } else {
      graph.trail().keep(attempt);
    }
    return proof;
  }

  /**
   * Peyton Jones, Vytiniotis, Weirich and Shields, rules DEEP-SKOL and SPEC. Quantifiers have moved
   * to the front already.
   */
  private @Nullable Proof skolemising(Polytype actual, Polytype wanted) {
    graph.enterLevel();
    RigidVariables rigid = new RigidVariables(graph);
    Opened opened = open(wanted, rigid);
    Polytype instance = instance(actual);
    List<Proof> parameters = new ArrayList<>();
    boolean holds = functions(instance, opened.body(), parameters);
    graph.leaveLevel();
    return holds && !rigid.escaped() ? new Proof(instance, parameters, opened) : null;
  }

  /** Their rules FUN, which is contravariant in parameters, and MONO. */
  private boolean functions(Polytype actual, Polytype wanted, List<Proof> parameters) {
    if (actual instanceof Polytype.Simple a && wanted instanceof Polytype.Simple b) {
      return graph.unify(a.node(), b.node());
    }
    Polytype.Arrow own = asFunction(actual);
    Polytype.Arrow needed = asFunction(wanted);
    Proof parameter =
        own == null || needed == null ? null : skolemising(needed.parameter(), own.parameter());
    if (own == null || needed == null || parameter == null) {
      return false;
    }
    parameters.add(parameter);
    return functions(own.result(), needed.result(), parameters);
  }
}
