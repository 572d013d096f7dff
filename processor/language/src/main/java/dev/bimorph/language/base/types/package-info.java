/** Immutable types, and how they are printed. */
@NullMarked
package dev.bimorph.language.base.types;

import org.jspecify.annotations.NullMarked;
