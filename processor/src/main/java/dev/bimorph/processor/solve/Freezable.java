package dev.bimorph.processor.solve;

import dev.bimorph.processor.types.Type;

/** A type under inference, which can be read off as an immutable one. */
@FunctionalInterface
public interface Freezable {
  Type freeze(Freezer freezer);
}
