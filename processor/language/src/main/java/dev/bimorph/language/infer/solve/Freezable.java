package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.types.Type;

/** A type under inference, which can be read off as an immutable one. */
@FunctionalInterface
public interface Freezable {
  Type freeze(Freezer freezer);
}
