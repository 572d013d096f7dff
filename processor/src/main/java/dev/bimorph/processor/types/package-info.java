/** Immutable types, and how they are printed. */
@NullMarked
package dev.bimorph.processor.types;

import org.jspecify.annotations.NullMarked;
