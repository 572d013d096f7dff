package dev.bimorph.language.infer.topdown.reference;

import java.util.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An immutable substitution, with Robinson's unification and one-way matching. */
record Substitution(Map<Tree.Variable, Tree> images) {
  static final Substitution IDENTITY = new Substitution(Map.of());

  record Equation(Tree left, Tree right) {}

  Tree apply(Tree type) {
    return type instanceof Tree.Constructed c
        ? Tree.of(c.head(), apply(c.parts()))
        : images.getOrDefault((Tree.Variable) type, type);
  }

  List<Tree> apply(List<Tree> types) {
    List<Tree> results = new ArrayList<>(types.size());
    for (Tree type : types) {
      results.add(apply(type));
    }
    return results;
  }

  /** The composition that applies {@code first} and then this. */
  Substitution after(Substitution first) {
    if (images.isEmpty()) {
      return first;
    }
    Map<Tree.Variable, Tree> composed = new HashMap<>(images);
    first.images.forEach((variable, image) -> composed.put(variable, apply(image)));
    return new Substitution(composed);
  }

  /** Takes each of the variables to a fresh one. */
  static Substitution renaming(Set<Tree.Variable> variables) {
    Map<Tree.Variable, Tree> images = new HashMap<>();
    variables.forEach(variable -> images.put(variable, new Tree.Variable()));
    return new Substitution(images);
  }

  /** The most general instance of this substitution that makes two types equal. */
  Substitution unifying(Tree left, Tree right) {
    return mgu(apply(left), apply(right)).after(this);
  }

  static Substitution mgu(List<Equation> equations) {
    Substitution s = IDENTITY;
    for (Equation equation : equations) {
      s = s.unifying(equation.left(), equation.right());
    }
    return s;
  }

  static Substitution mgu(Tree left, Tree right) {
    if (left.equals(right)) {
      return IDENTITY;
    } else if (left instanceof Tree.Variable variable) {
      if (Tree.variables(List.of(right)).contains(variable)) {
        throw new NoType(Answer.UNTYPABLE);
      }
      return new Substitution(Map.of(variable, right));
    }
    return right instanceof Tree.Variable ? mgu(right, left) : mgu(partsOf(left, right));
  }

  /** The corresponding parts of two constructed types, which must have one constructor. */
  static List<Equation> partsOf(Tree left, Tree right) {
    Tree.Constructed a = (Tree.Constructed) left;
    Tree.Constructed b = (Tree.Constructed) right;
    if (!a.head().equals(b.head())) {
      throw new NoType(Answer.UNTYPABLE);
    }
    List<Equation> parts = new ArrayList<>();
    for (int i = 0; i < a.parts().size(); i++) {
      parts.add(new Equation(a.parts().get(i), b.parts().get(i)));
    }
    return parts;
  }

  /** Whether some substitution takes {@code general} to {@code instance}. */
  static boolean matches(Tree general, Tree instance) {
    return matches(general, instance, new HashMap<>());
  }

  private static boolean matches(Tree general, Tree instance, Map<Tree, Tree> images) {
    if (general instanceof Tree.Constructed a) {
      return instance instanceof Tree.Constructed b
          && a.head().equals(b.head())
          && partsOf(a, b).stream().allMatch(part -> matches(part.left(), part.right(), images));
    }
    return images.computeIfAbsent(general, variable -> instance).equals(instance);
  }
}
