package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.*;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A simple type as a plain tree: no sharing, no levels and no mutation. */
sealed interface Tree {
  int LARGEST = 600;

  int size();

  /** Variables compare by identity, so a new one is fresh. */
  final class Variable implements Tree {
    @Override
    public int size() {
      return 1;
    }
  }

  record Constructed(Head head, List<Tree> parts, @Override int size) implements Tree {}

  static Tree of(Head head, List<Tree> parts) {
    int size = 1;
    for (Tree part : parts) {
      size += part.size();
    }
    if (size > LARGEST) {
      throw new NoType(Answer.OUT_OF_BOUNDS);
    }
    return new Constructed(head, parts, size);
  }

  static Tree arrow(Tree parameter, Tree result) {
    return of(Head.ARROW, List.of(parameter, result));
  }

  static Tree arrows(List<Tree> parameters, Tree result) {
    return parameters.isEmpty()
        ? result
        : arrow(parameters.get(0), arrows(parameters.subList(1, parameters.size()), result));
  }

  /** A product of any length. */
  static Tree vector(Collection<Tree> types) {
    return of(Head.PRODUCT, List.copyOf(types));
  }

  /** The papers' FTV. */
  static Set<Variable> variables(Collection<Tree> types) {
    Set<Variable> found = new LinkedHashSet<>();
    types.forEach(type -> collect(type, found));
    return found;
  }

  private static void collect(Tree type, Set<Variable> found) {
    if (type instanceof Constructed constructed) {
      constructed.parts().forEach(part -> collect(part, found));
    } else {
      found.add((Variable) type);
    }
  }

  /** One of the processor's types, over fresh variables. */
  static Tree from(Type type) {
    return from(type.body(), new HashMap<>());
  }

  private static Tree from(Type type, Map<Type, Tree> variables) {
    return type.is(Head.VARIABLE)
        ? variables.computeIfAbsent(type, v -> new Variable())
        : of(type.head(), type.parts().stream().map(part -> from(part, variables)).toList());
  }

  default Type toType(Map<Tree, Type> variables) {
    return this instanceof Constructed c
        ? Type.of(c.head(), c.parts().stream().map(part -> part.toType(variables)).toList())
        : variables.computeIfAbsent(this, v -> Type.variable());
  }
}
