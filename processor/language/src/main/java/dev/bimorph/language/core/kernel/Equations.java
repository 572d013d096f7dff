package dev.bimorph.language.core.kernel;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The equations on type variables that hold inside the arms at hand. They come from patterns, and
 * count only where a core says that it relies on them, with a {@link Core.Instance}.
 */
final class Equations {
  private final TypeRelations types;
  private final Map<Type, Type> values = new HashMap<>();
  private final List<Type> history = new ArrayList<>();

  Equations(TypeRelations types) {
    this.types = types;
  }

  int enter() {
    return history.size();
  }

  /** Forgets all that was assumed since {@link #enter} returned {@code scope}. */
  void leave(int scope) {
    while (history.size() > scope) {
      values.remove(history.remove(history.size() - 1));
    }
  }

  /**
   * Assumes that two types are equal, and so their parts. False if their constructors differ
   * somewhere.
   */
  boolean assume(Type a, Type b) {
    return relate(a, b, true, new HashSet<>());
  }

  /** Whether the equations make two types the same. */
  boolean equate(Type a, Type b) {
    return !values.isEmpty()
        && a.isSimple()
        && b.isSimple()
        && relate(a, b, false, new HashSet<>());
  }

  /**
   * A variable may come to contain itself. A pair that comes up again then holds, as for regular
   * trees.
   */
  private boolean relate(Type left, Type right, boolean assumes, Set<List<Type>> seen) {
    types.step();
    Type a = resolved(left);
    Type b = resolved(right);
    if (a.equals(b) || !seen.add(List.of(a, b))) {
      return true;
    } else if (assumes && (a.isVariable() || b.isVariable())) {
      history.add(a.isVariable() ? a : b);
      values.put(a.isVariable() ? a : b, a.isVariable() ? b : a);
      return true;
    } else if (assumes && !(a.isSimple() && b.isSimple())) {
      return true; // Nothing is learned from a quantified type, and nothing is ruled out.
    }
    boolean holds = !a.isVariable() && a.is(b.head()) && a.parts().size() == b.parts().size();
    for (int i = 0; holds && i < a.parts().size(); i++) {
      holds = relate(a.part(i), b.part(i), assumes, seen);
    }
    return holds;
  }

  private Type resolved(Type type) {
    Type known = type;
    while (values.containsKey(known)) {
      known = values.get(known);
    }
    return known;
  }

  /** A type with other types for its variables, which must all have one. */
  Type instance(Type type, Map<Type, Type> variables) {
    types.step();
    return type.isGround()
        ? type
        : type.isVariable()
            ? requireNonNull(variables.get(type))
            : Type.of(
                type.head(), type.parts().stream().map(part -> instance(part, variables)).toList());
  }
}
