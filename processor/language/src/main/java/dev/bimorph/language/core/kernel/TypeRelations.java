package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.core.tree.Subsumption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How two types may be related. Types share their nodes and may be cycles; none is unfolded. */
final class TypeRelations {
  /** The nodes all of whose free variables are in this set too. The environment keeps it. */
  final Set<Type> fixed = new HashSet<>();

  /** Pairs of equal types, in the form in which {@link Matching} remembers them. */
  final Set<List<Object>> knownEqual = new HashSet<>();

  private final Map<Type, List<Type>> freeIn = new HashMap<>();
  private long stepsLeft;

  TypeRelations(long steps) {
    this.stepsLeft = steps;
  }

  void step() {
    if (--stepsLeft < 0) {
      throw new Refusal(Refusal.Rule.BUDGET, null);
    }
  }

  /** Whether they unfold to the same tree, whatever their bound variables are called. */
  boolean equal(Type a, Type b) {
    if (a.equals(b) || (a.parts().isEmpty() && b.parts().isEmpty())) {
      return a.equals(b) || (a.is(b.head()) && !a.isVariable());
    }
    return new Matching(this, false).equal(a, b);
  }

  /** The free variables of a quantified type. Quantifiers are shared, so each is walked once. */
  List<Type> freeIn(Type quantified) {
    List<Type> known = freeIn.get(quantified);
    if (known == null) {
      Set<Type> seen = new LinkedHashSet<>();
      quantified.parts().forEach(part -> reach(part, seen));
      quantified.bound().forEach(seen::remove);
      known = seen.stream().filter(Type::isVariable).toList();
      freeIn.put(quantified, known);
    }
    return known;
  }

  List<Type> freeVariables(Type type) {
    Set<Type> seen = new LinkedHashSet<>();
    reach(type, seen);
    List<Type> variables = new ArrayList<>(seen);
    variables.removeIf(node -> !node.isVariable());
    return variables;
  }

  private void reach(Type node, Set<Type> seen) {
    step();
    if (!node.isGround() && seen.add(node)) {
      for (Type part : node.is(Head.FORALL) ? freeIn(node) : node.parts()) {
        reach(part, seen);
      }
    }
  }

  /**
   * Replaces the variables of each quantifier in a result, pair or sum by fresh ones.
   *
   * <p>Before: {@code a -> forall b. b -> a}. After: {@code a -> c -> a}.
   */
  Type withResultsOpened(Type type) {
    return type.has(Type.Feature.CYCLE) ? type : opened(type, true, new HashMap<>());
  }

  private Type opened(Type type, boolean isResult, Map<Type, Type> copies) {
    step();
    if (isResult && type.is(Head.FORALL)) {
      Map<Type, Type> inside = new HashMap<>(copies);
      inside.keySet().removeIf(node -> !node.isVariable());
      type.bound().forEach(variable -> inside.put(variable, Type.variable()));
      return opened(type.body(), true, inside);
    } else if (type.parts().isEmpty() || copies.containsKey(type)) {
      return copies.getOrDefault(type, type);
    }
    List<Type> parts = new ArrayList<>();
    for (Type part : type.parts()) {
      boolean holdsResult =
          type.is(Head.ARROW) ? parts.size() == 1 : type.is(Head.PRODUCT) || type.is(Head.SUM);
      parts.add(opened(part, isResult && holdsResult, copies));
    }
    Type copy = Type.of(type.head(), parts);
    if (type.isSimple()) {
      copies.put(type, copy);
    }
    return copy;
  }

  /**
   * Whether filling in quantifiers, outermost ones and those in results, leads from one to the
   * other.
   */
  boolean instantiates(Type general, Type instance) {
    return (general.isSimple() && instance.isSimple())
        ? equal(general, instance)
        : new Matching(this, false).instantiates(general, instance);
  }

  /** Whether a value of type {@code given} has each conjunct of {@code wanted}. */
  boolean provides(Type given, Type wanted) {
    if (given.isSimple() && wanted.isSimple()) {
      return equal(given, wanted);
    } else if (given.is(Head.BUNDLE)) {
      return equal(given, wanted); // It is no value of any of its conjuncts until one is picked.
    }
    for (Type conjunct : wanted.conjuncts()) {
      if (!someInstantiates(given.conjuncts(), conjunct)) {
        return false;
      }
    }
    return true;
  }

  private boolean someInstantiates(List<Type> candidates, Type wanted) {
    for (Type candidate : candidates) {
      step();
      if (instantiates(candidate, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #instantiates}, but a parameter may also ask for more than the function needs. */
  boolean subsumes(Type actual, Type wanted) {
    return instantiates(actual, wanted)
        || (actual.is(Head.ARROW)
            && wanted.is(Head.ARROW)
            && provides(wanted.part(0), actual.part(0))
            && subsumes(actual.part(1), wanted.part(1)));
  }

  /**
   * Whether the evidence leads from one type to the other. A wanted quantifier may bind nothing
   * that is free in the actual type.
   */
  boolean proves(Subsumption evidence, Type actual, Type wanted) {
    List<Type> bound = evidence.wanted().bound();
    if (!equal(evidence.wanted(), wanted)
        || !instantiates(actual, evidence.instance())
        || (!bound.isEmpty()
            && !Collections.disjoint(
                bound, actual.isVariable() ? List.of(actual) : freeIn(actual)))) {
      return false;
    }
    Type own = evidence.instance();
    Type needed = evidence.wanted().body();
    for (Subsumption parameter : evidence.parameters()) {
      if (!own.is(Head.ARROW)
          || !needed.is(Head.ARROW)
          || !proves(parameter, needed.part(0), own.part(0))) {
        return false;
      }
      own = own.part(1);
      needed = needed.part(1);
    }
    return equal(own, needed);
  }
}
