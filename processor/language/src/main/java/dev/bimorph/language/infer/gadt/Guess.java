package dev.bimorph.language.infer.gadt;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.types.Typing;
import java.util.Set;

/**
 * A type that a definition might have.
 *
 * @param holes those of its variables that are not quantified, but stand for types from around a
 *     local definition, which the check finds by unification
 */
record Guess(Type type, Set<Type> holes) {
  /** {@code forall a. a}, which lets a recursive call have whatever type it needs. */
  static Guess anything() {
    return new Guess(Type.variable(), Set.of());
  }

  boolean isInstanceOf(Guess general) {
    return TypeComparison.isInstance(Typing.closed(type), Typing.closed(general.type));
  }
}
