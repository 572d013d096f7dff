package dev.bimorph.language.infer.bottomup;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.Specialisation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The order {@code <=spc} on pairs, and the smallest pair among equivalent ones. */
final class PairOrder {
  private final Graph graph;

  PairOrder(Graph graph) {
    this.graph = graph;
  }

  /** For each name, each parameter and the result: where each conjunct on the left is sent. */
  static final class Witness {
    private final List<Binder> names;
    private final int[][] targets;

    private Witness(List<Binder> names, int[][] targets) {
      this.names = names;
      this.targets = targets;
    }
  }

  /** Null unless {@code general <=spc special}. Neither is changed. */
  @Nullable Witness specialise(PrincipalPair general, PrincipalPair special) {
    if (!general.assumptions.keySet().equals(special.assumptions.keySet())) {
      return null;
    }
    // A variable on the left may stand for further parameters, so it is bound in a copy.
    PrincipalPair left =
        general.parameters.size() < special.parameters.size() ? general.copy(graph) : general;
    PrincipalPair right = special.typeOnly(UnaryOperator.identity());
    List<Binder> names = List.copyOf(left.assumptions.keySet());
    int[][] targets =
        align(left, right)
            ? Specialisation.find(graph, places(names, left, left), places(names, special, right))
            : null;
    return targets == null ? null : new Witness(names, targets);
  }

  /**
   * Makes the general pair's derivation that of the special one, with which it shares no variable.
   */
  void derive(PrincipalPair general, PrincipalPair special, Witness witness) {
    PrincipalPair right = special.typeOnly(UnaryOperator.identity());
    align(general, right);
    Specialisation.apply(
        graph,
        places(witness.names, general, general),
        places(witness.names, special, right),
        witness.targets);
    special.draft =
        general.hasConjuncts() || special.hasConjuncts()
            ? Drafts.instance(general.draft, special.type())
            : general.draft;
  }

  /** Gives both types the same number of parameters, and binds a variable only on the left. */
  private boolean align(PrincipalPair left, PrincipalPair right) {
    while (left.parameters.size() < right.parameters.size()) {
      if (!left.exposeParameter(graph)) {
        return false;
      }
    }
    while (right.parameters.size() < left.parameters.size()) {
      if (!right.result.is(Head.ARROW) || !right.exposeParameter(graph)) {
        return false;
      }
    }
    return true;
  }

  private static List<List<Node>> places(
      List<Binder> names, PrincipalPair assuming, PrincipalPair typed) {
    List<List<Node>> places = new ArrayList<>();
    names.forEach(name -> places.add(Assumption.types(assuming.assumedOf(name))));
    places.addAll(typed.parameters);
    places.add(List.of(typed.result));
    return places;
  }

  /**
   * Principal pairs are unique only up to {@code <=spc} both ways (footnote 4). From the last
   * conjunct to the first, this drops each one that the pair can do without. It returns the pair
   * itself if there is none.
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
      for (int i = best.assumedOf(name).size() - 1;
          i >= 0 && best.assumedOf(name).size() > 1;
          i--) {
        PrincipalPair smaller = sameAs(best);
        smaller.assumedOf(name).remove(i);
        best = ifEquivalent(smaller, best);
      }
    }
    if (size(best) == size(pair)) {
      return pair;
    }
    PrincipalPair smallest = best.copy(graph);
    derive(pair, smallest, requireNonNull(specialise(pair, smallest)));
    return smallest;
  }

  private static int size(PrincipalPair pair) {
    return pair.assumed().size() + pair.parameters.stream().mapToInt(List::size).sum();
  }

  private PrincipalPair ifEquivalent(PrincipalPair smaller, PrincipalPair pair) {
    return specialise(pair, smaller) == null ? pair : smaller;
  }

  private static PrincipalPair sameAs(PrincipalPair pair) {
    PrincipalPair same = pair.typeOnly(UnaryOperator.identity());
    pair.assumed().forEach(same::assume);
    return same;
  }

  /** Equal conjuncts need no search. */
  private PrincipalPair withoutRepeats(PrincipalPair pair) {
    PrincipalPair result = PrincipalPair.simple(pair.result, Drafts.NONE_YET);
    pair.assumptions.forEach(
        (name, uses) -> {
          int[] places = graph.classify(Assumption.types(uses), new ArrayList<>());
          for (int i = 0; i < places.length; i++) {
            if (places[i] == result.assumedOf(name).size()) {
              result.assume(uses.get(i));
            }
          }
        });
    for (List<Node> conjuncts : pair.parameters) {
      List<Node> distinct = new ArrayList<>();
      graph.classify(conjuncts, distinct);
      result.parameters.add(distinct);
    }
    return result;
  }
}
