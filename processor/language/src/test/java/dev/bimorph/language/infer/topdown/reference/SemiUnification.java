package dev.bimorph.language.infer.topdown.reference;

import java.util.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Semi-unification by rewriting one redex at a time, after Kfoury, Tiuryn and Urzyczyn. It has no
 * extended occurs check: where the engines need theirs, this one grows until it meets its bound.
 */
final class SemiUnification {
  private static final int STEPS_FOR_EACH = 12;

  record Inequation(Tree general, Tree instance) {
    /** {@code general * fixed <= instance * fixed}, which leaves the variables of fixed alone. */
    static Inequation fixing(List<Tree> fixed, Tree general, Tree instance) {
      Tree vector = Tree.vector(fixed);
      return new Inequation(
          Tree.vector(List.of(general, vector)), Tree.vector(List.of(instance, vector)));
    }
  }

  private SemiUnification() {}

  /** The most general instance of {@code start} under which every inequation holds. */
  static Substitution solve(Substitution start, List<Inequation> inequations) {
    List<Tree> sides = new ArrayList<>();
    inequations.forEach(q -> Collections.addAll(sides, q.general(), q.instance()));
    List<Tree> problem = start.apply(sides);
    List<Tree.Variable> unknowns = List.copyOf(Tree.variables(problem));
    List<Tree> solution = List.copyOf(unknowns);
    for (int step = 0; step < STEPS_FOR_EACH * (2 + inequations.size()); step++) {
      Substitution reduction = firstReduction(problem);
      if (reduction == null) {
        Map<Tree.Variable, Tree> images = new HashMap<>();
        for (int i = 0; i < unknowns.size(); i++) {
          images.put(unknowns.get(i), solution.get(i));
        }
        return new Substitution(images).after(start);
      }
      problem = reduction.apply(problem);
      solution = reduction.apply(solution);
    }
    throw new NoType(Answer.OUT_OF_BOUNDS);
  }

  /** Left and right sides alternate in {@code sides}. */
  private static @Nullable Substitution firstReduction(List<Tree> sides) {
    for (int i = 0; i < sides.size(); i += 2) {
      Substitution reduction = reduction(sides.get(i), sides.get(i + 1), new HashMap<>());
      if (reduction != null) {
        return reduction;
      }
    }
    return null;
  }

  private static @Nullable Substitution reduction(Tree left, Tree right, Map<Tree, Tree> images) {
    if (left instanceof Tree.Variable) {
      Tree earlier = images.computeIfAbsent(left, variable -> right);
      return earlier.equals(right) ? null : Substitution.mgu(earlier, right); // redex II
    } else if (right instanceof Tree.Variable) {
      Tree copy = Substitution.renaming(Tree.variables(List.of(left))).apply(left);
      return Substitution.mgu(right, copy); // redex I
    }
    for (Substitution.Equation part : Substitution.partsOf(left, right)) {
      Substitution reduction = reduction(part.left(), part.right(), images);
      if (reduction != null) {
        return reduction;
      }
    }
    return null;
  }
}
