package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.solve.Specialisation;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The typings of the definitions that {@link MlPrime} leaves with needs for free variables. */
final class OpenTypings {
  private final Graph graph;
  private final ConjunctPassing passing;
  private final SortedMap<String, List<Need.Use>> free = new TreeMap<>();

  OpenTypings(Graph graph, ConjunctPassing passing, List<Need> needs) {
    this.graph = graph;
    this.passing = passing;
    for (Need need : needs) {
      Need.Use use = (Need.Use) need;
      free.computeIfAbsent(use.name.name(), name -> new ArrayList<>()).add(use);
    }
    // A let leaves its needs where its name is used, but conjuncts stand in the order of the
    // source.
    free.values()
        .forEach(
            uses ->
                uses.sort(Comparator.comparingInt(use -> use.span.outsideHelpers().startInFile())));
  }

  /** The principal typing of an open definition, or the declared one if that is an instance. */
  Engine.Inferred of(Engine.Member member, Node type, List<Binding> group) {
    List<List<Node>> inferred = new ArrayList<>();
    free.values().forEach(uses -> inferred.add(uses.stream().map(use -> use.type).toList()));
    inferred.add(List.of(type));
    List<Type> places = new Freezer().intersections(inferred);
    Typing typing =
        new Typing(
            List.copyOf(free.keySet()),
            Type.arrows(places.subList(0, free.size()), places.get(free.size())));
    Declared declared = member.declared();
    int[][] witness =
        declared == null
            ? inferred.stream()
                .map(c -> IntStream.range(0, c.size()).toArray())
                .toArray(int[][]::new)
            : Specialisation.find(graph, inferred, placesOf(declared.typing()));
    if (witness == null) {
      throw requireNonNull(declared).fails(typing, Reason.NOT_AN_INSTANCE);
    }
    Typing result = declared == null ? typing : declared.typing();
    Expr term =
        group.size() == 1
            ? member.term()
            : new LetRec(
                member.term().span(), group, new Var(member.term().span(), member.binder()));
    return new Engine.Inferred(
        result, passing.close(term, result, List.copyOf(free.values()), witness));
  }

  private List<List<Node>> placesOf(Typing typing) {
    Importer importer = new Importer(graph, graph::variable);
    List<Type> places = new ArrayList<>(typing.assumptions());
    places.add(typing.result());
    return places.stream().map(p -> p.conjuncts().stream().map(importer::of).toList()).toList();
  }
}
