package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.solve.Specialisation;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.types.Head;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The order {@code <=spc} on pairs, and the smallest pair among equivalent ones. */
final class PairOrder {
  private final Graph graph;

  PairOrder(Graph graph) {
    this.graph = graph;
  }

  /** If {@code general <=spc special}, a derivation of the special pair. Neither is changed. */
  @Nullable Evidence specialise(PrincipalPair general, PrincipalPair special) {
    if (!general.assumptions.keySet().equals(special.assumptions.keySet())) {
      return null;
    }
    // A variable on the left may stand for further parameters, so it is bound in a copy.
    PrincipalPair left =
        general.parameters.size() < special.parameters.size() ? general.copy(graph) : general;
    PrincipalPair right = special.typeOnly(UnaryOperator.identity());
    while (left.parameters.size() < right.parameters.size()) {
      if (!left.exposeParameter(graph)) {
        return null;
      }
    }
    while (right.parameters.size() < left.parameters.size()) {
      if (!right.result.is(Head.ARROW) || !right.exposeParameter(graph)) {
        return null;
      }
    }
    List<Binder> names = List.copyOf(left.assumptions.keySet());
    int[][] witness =
        Specialisation.find(graph, places(names, left, left), places(names, special, right));
    return witness == null ? null : renamed(left, special, names, witness);
  }

  private static List<List<Node>> places(
      List<Binder> names, PrincipalPair assuming, PrincipalPair typed) {
    List<List<Node>> places = new ArrayList<>();
    names.forEach(name -> places.add(Use.types(assuming.usesOf(name))));
    places.addAll(typed.parameters);
    places.add(List.of(typed.result));
    return places;
  }

  private static Evidence renamed(
      PrincipalPair left, PrincipalPair right, List<Binder> names, int[][] witness) {
    List<Use> to = new ArrayList<>();
    for (int place = 0; place < names.size(); place++) {
      for (int conjunct : witness[place]) {
        to.add(right.usesOf(names.get(place)).get(conjunct));
      }
    }
    List<int[]> conjuncts = Arrays.asList(witness).subList(names.size(), witness.length - 1);
    return new Evidence.Renamed(left.evidence, left.uses(), to, conjuncts);
  }

  /**
   * Principal pairs are unique only up to {@code <=spc} both ways (footnote 4). From the last
   * conjunct to the first, this drops each one that the pair can do without.
   */
  PrincipalPair smallest(PrincipalPair pair) {
    if (pair.parameters.stream().allMatch(conjuncts -> conjuncts.size() == 1)
        && pair.assumptions.values().stream().allMatch(uses -> uses.size() == 1)) {
      return pair;
    }
    PrincipalPair best = withoutRepeats(pair);
    for (int place = best.parameters.size() - 1; place >= 0; place--) {
      for (int i = best.parameters.get(place).size() - 1;
          i >= 0 && best.parameters.get(place).size() > 1;
          i--) {
        PrincipalPair smaller = sameAs(best);
        smaller.parameters.get(place).remove(i);
        best = ifEquivalent(smaller, best);
      }
    }
    for (Binder name : List.copyOf(best.assumptions.keySet())) {
      for (int i = best.usesOf(name).size() - 1; i >= 0 && best.usesOf(name).size() > 1; i--) {
        PrincipalPair smaller = sameAs(best);
        smaller.usesOf(name).remove(i);
        best = ifEquivalent(smaller, best);
      }
    }
    return best;
  }

  private PrincipalPair ifEquivalent(PrincipalPair smaller, PrincipalPair pair) {
    Evidence evidence = specialise(pair, smaller);
    if (evidence == null) {
      return pair;
    }
    smaller.evidence = evidence;
    return smaller;
  }

  private static PrincipalPair sameAs(PrincipalPair pair) {
    PrincipalPair same = pair.typeOnly(UnaryOperator.identity());
    pair.uses().forEach(same::assume);
    return same;
  }

  /** Equal conjuncts need no search. */
  private PrincipalPair withoutRepeats(PrincipalPair pair) {
    PrincipalPair result = PrincipalPair.simple(pair.result, pair.evidence);
    List<Binder> names = List.copyOf(pair.assumptions.keySet());
    List<int[]> witness = new ArrayList<>();
    for (Binder name : names) {
      List<Use> uses = pair.usesOf(name);
      int[] places = graph.classify(Use.types(uses), new ArrayList<>());
      for (int i = 0; i < places.length; i++) {
        if (places[i] == result.usesOf(name).size()) {
          result.assume(uses.get(i));
        }
      }
      witness.add(places);
    }
    for (List<Node> conjuncts : pair.parameters) {
      List<Node> distinct = new ArrayList<>();
      witness.add(graph.classify(conjuncts, distinct));
      result.parameters.add(distinct);
    }
    witness.add(new int[1]);
    result.evidence = renamed(pair, result, names, witness.toArray(int[][]::new));
    return result;
  }
}
