package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.language.core.tree.TypedGroup;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * BRNI: Tatsuta and Damiani, Definition 5.2. The paper has no {@code let} there; ours solves the
 * inequations that were made inside its definition, and drops them.
 */
final class Recni extends AlgorithmW {
  private List<SemiUnification.Inequation> inForce = new ArrayList<>();

  /** (recni): U, x : s1(u) |- e : u gives U |- rec x = e : u, where s1 leaves U alone. */
  @Override
  Substitution recursion(Substitution s, Environment a, Tree definitions, Tree calls) {
    inForce.add(SemiUnification.Inequation.fixing(a.monomorphic(), definitions, calls));
    return s;
  }

  @Override
  TypedGroup definitions(Supplier<TypedGroup> inference) {
    List<SemiUnification.Inequation> outer = inForce;
    inForce = new ArrayList<>();
    TypedGroup inferred = inference.get();
    Substitution s = SemiUnification.solve(inferred.s(), inForce);
    inForce = outer;
    return new TypedGroup(s, s.apply(inferred.types()));
  }
}
