package dev.bimorph.language.kernel;

import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How two types may be related. Types share their nodes and may be cycles; none is unfolded. */
public final class TypeRelations {
  private final Set<List<Type>> knownEqual = new HashSet<>();
  private long stepsLeft;

  public TypeRelations(long steps) {
    this.stepsLeft = steps;
  }

  void step() {
    if (--stepsLeft < 0) {
      throw new Refusal(Refusal.Rule.BUDGET, null);
    }
  }

  /** Whether they unfold to the same tree, whatever their bound variables are called. */
  public boolean equal(Type a, Type b) {
    if (a.equals(b) || (a.parts().isEmpty() && b.parts().isEmpty())) {
      return a.equals(b) || (a.is(b.head()) && !a.isVariable());
    }
    if (a.size() <= Matching.SMALL) {
      return new Matching(this, false).matches(a, b);
    }
    List<Type> pair = List.of(a, b);
    return knownEqual.contains(pair)
        || (new Matching(this, false).matches(a, b) && knownEqual.add(pair));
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
}
