package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A substitution of regular trees for variables, as a system of equations between finite trees. A
 * variable that occurs in its own image is Kfoury and Pericas-Geertsen's mu.
 */
final class RegularSubstitution {
  private final Map<PlainType, PlainType> images = new HashMap<>();

  /** Unfolds a type until a constructor or an unbound variable is on top. */
  PlainType top(PlainType type) {
    return type.isVariable() && images.containsKey(type) ? top(images.get(type)) : type;
  }

  void unify(PlainType left, PlainType right) {
    unify(left, right, new HashSet<>());
  }

  /** A pair that is met again is taken to be equal, which is their rule Contract in Figure 13. */
  private void unify(PlainType left, PlainType right, Set<List<PlainType>> assumed) {
    PlainType a = top(left);
    PlainType b = top(right);
    if (a.equals(b) || !assumed.add(List.of(a, b))) {
      return;
    } else if (a.isVariable() || b.isVariable()) {
      images.put(a.isVariable() ? a : b, a.isVariable() ? b : a);
    } else if (a.head().equals(b.head())) {
      for (int i = 0; i < a.parts().size(); i++) {
        unify(a.part(i), b.part(i), assumed);
      }
    } else {
      throw new Substitution.NoSolution();
    }
  }

  /** The unbound variables in the unfolding of a type. */
  Set<PlainType> variablesOf(PlainType type) {
    Set<PlainType> met = new HashSet<>();
    collect(type, met);
    met.removeAll(images.keySet());
    return met;
  }

  private void collect(PlainType type, Set<PlainType> met) {
    for (PlainType variable : type.variables().toList()) {
      if (met.add(variable) && images.containsKey(variable)) {
        collect(images.get(variable), met);
      }
    }
  }

  /** The same tree, with a new variable for each unbound one that is {@code renamed}. */
  PlainType copy(PlainType type, Predicate<PlainType> renamed) {
    return type.replacing(copier(renamed, new HashMap<>()));
  }

  private UnaryOperator<PlainType> copier(
      Predicate<PlainType> renamed, Map<PlainType, PlainType> copies) {
    return variable -> {
      PlainType top = top(variable);
      if (top.isVariable()) {
        return renamed.test(top) ? copies.computeIfAbsent(top, v -> PlainType.variable()) : top;
      } else if (!copies.containsKey(top)) {
        copies.put(top, PlainType.variable());
        images.put(copies.get(top), top.replacing(copier(renamed, copies)));
      }
      return copies.get(top);
    };
  }

  Type write(PlainType type) {
    return write(type, new HashMap<>());
  }

  private Type write(PlainType type, Map<PlainType, Type> written) {
    PlainType top = top(type);
    if (top.isVariable()) {
      return written.computeIfAbsent(top, unused -> Type.variable());
    } else if (written.containsKey(top)) {
      return written.get(top);
    }
    Type node = Type.open((Head) top.head());
    written.put(top, node);
    return node.close(top.parts().stream().map(part -> write(part, written)).toList());
  }
}
