/** Definitions and their classes, as read from source or from an earlier build. */
@NullMarked
package dev.bimorph.language.syntax.definition;

import org.jspecify.annotations.NullMarked;
