package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.Specialisation;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.definition.Declared;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Open terms in {@link MlPrime}. Each becomes a function of its free variables. */
final class OpenTypings {
  private final Graph graph;
  private final List<Assumption> needs;

  OpenTypings(Graph graph, List<Assumption> needs) {
    this.graph = graph;
    this.needs = needs;
  }

  /** Each member of a group is closed by itself, since each call of it may pass other values. */
  TypedGroup publish(
      List<DefinitionToType> group, Draft.Recursion drafts, Function<Binder, Node> schemes) {
    List<Draft.Definition> closed = new ArrayList<>();
    List<TypedGroup.Published> published = new ArrayList<>();
    for (DefinitionToType goal : group) {
      Span span = goal.term().span();
      UnaryOperator<Node> instance =
          group.size() == 1 ? UnaryOperator.identity() : graph.instances();
      List<Assumption> own = needs.stream().map(need -> need.map(instance)).toList();
      Node type = instance.apply(schemes.apply(goal.binder()));
      Draft term =
          group.size() == 1
              ? drafts.members().get(0).term()
              : Drafts.letRec(span, drafts, Drafts.variable(span, goal.binder(), own, type));
      SortedMap<Binder, List<Node>> free = byName(own);
      List<List<Node>> places = new ArrayList<>(free.values());
      places.add(List.of(type));
      Typing inferred =
          new Typing(
              free.keySet().stream().map(Binder::name).toList(),
              curried(places).freeze(new Freezer()));
      if (goal.declared() != null) {
        places = declaredPlaces(goal.declared(), inferred, places);
      }
      List<Binder> names = List.copyOf(free.keySet());
      for (int i = names.size() - 1; i >= 0; i--) {
        term = Drafts.lambda(span, names.get(i), curried(places.subList(i, i + 1)), term);
      }
      closed.add(new Draft.Definition(goal.binder(), curried(places), term, true));
      published.add(goal.publish(inferred));
    }
    return CoreBuilder.finish(closed, published);
  }

  /**
   * A let leaves its needs where its name is used, but conjuncts stand in the order of the source.
   */
  private static SortedMap<Binder, List<Node>> byName(List<Assumption> needs) {
    SortedMap<Binder, List<Node>> free = new TreeMap<>(Comparator.comparing(Binder::name));
    needs.stream()
        .sorted(Comparator.comparingInt(need -> need.span().outsideHelpers().startInFile()))
        .forEach(
            need -> free.computeIfAbsent(need.name(), name -> new ArrayList<>()).add(need.type()));
    return free;
  }

  static Freezable curried(List<List<Node>> places) {
    return freezer -> {
      List<Type> types = freezer.intersections(places);
      return Type.arrows(types.subList(0, types.size() - 1), types.get(types.size() - 1));
    };
  }

  /** The conjuncts that the function takes: the declared ones, if Java can tell them apart. */
  private List<List<Node>> declaredPlaces(
      Declared declared, Typing inferred, List<List<Node>> places) {
    Importer importer = new Importer(graph, graph::variable);
    List<Type> types = new ArrayList<>(declared.typing().assumptions());
    types.add(declared.typing().result());
    List<List<Node>> wanted =
        types.stream().map(type -> type.conjuncts().stream().map(importer::of).toList()).toList();
    int[][] witness = Specialisation.find(graph, places, wanted);
    if (witness == null) {
      throw declared.fails(inferred, Problem.DeclarationFails.Reason.NOT_AN_INSTANCE);
    } else if (declared.typing().type().isSimple()) {
      return places;
    }
    Specialisation.apply(graph, places, wanted, witness);
    return wanted;
  }
}
