package dev.bimorph.language.core.coverage;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the forms that a value has been assumed to have say about type variables. In a {@code Vec<n,
 * a> * Vec<n, b>} whose first part is a {@code VNil}, {@code n} is {@code Zero}, so the second part
 * cannot be a {@code VCons}. It is immutable, so a search can go back to an earlier one.
 */
record Indices(@Nullable Type variable, @Nullable Type value, @Nullable Indices earlier) {
  static final Indices NONE = new Indices(null, null, null);

  /**
   * These and the equation {@code a = b}; null if the two have different constructors somewhere.
   */
  @Nullable Indices with(Type a, Type b, Budget budget) {
    return with(a, b, new HashSet<>(), budget);
  }

  /** There is no occurs check, since some systems have types that contain themselves. */
  private @Nullable Indices with(Type left, Type right, Set<List<Type>> compared, Budget budget) {
    Type a = resolved(left);
    Type b = resolved(right);
    budget.spend(1);
    if (a.equals(b) || a.hasConjuncts() || b.hasConjuncts() || !compared.add(List.of(a, b))) {
      return this;
    } else if (a.isVariable() || b.isVariable()) {
      return a.isVariable() ? new Indices(a, b, this) : new Indices(b, a, this);
    }
    Indices all = a.is(b.head()) ? this : null;
    for (int i = 0; all != null && i < a.parts().size(); i++) {
      all = all.with(a.part(i), b.part(i), compared, budget);
    }
    return all;
  }

  private Type resolved(Type type) {
    for (Indices known = this; known != null; known = known.earlier) {
      if (type.body().equals(known.variable)) {
        return resolved(requireNonNull(known.value));
      }
    }
    return type.body();
  }
}
