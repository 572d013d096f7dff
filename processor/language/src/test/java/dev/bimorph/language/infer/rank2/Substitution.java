package dev.bimorph.language.infer.rank2;

import java.util.HashMap;
import java.util.Map;

/** A most general unifier, found as Robinson finds it. */
public final class Substitution {
  /** Two types have no unifier. */
  public static final class NoSolution extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoSolution() {
      super(null, null, false, false);
    }
  }

  private final Map<PlainType, PlainType> bindings = new HashMap<>();

  public PlainType apply(PlainType type) {
    return type.replacing(v -> bindings.containsKey(v) ? apply(bindings.get(v)) : v);
  }

  public void unify(PlainType left, PlainType right) {
    PlainType a = apply(left);
    PlainType b = apply(right);
    if (a.equals(b)) {
      return;
    } else if (a.isVariable() && b.variables().noneMatch(a::equals)) {
      bindings.put(a, b);
    } else if (b.isVariable() && a.variables().noneMatch(b::equals)) {
      bindings.put(b, a);
    } else if (a.head().equals(b.head())) {
      for (int i = 0; i < a.parts().size(); i++) {
        unify(a.part(i), b.part(i));
      }
    } else {
      throw new NoSolution();
    }
  }

  int size() {
    return bindings.size();
  }
}
