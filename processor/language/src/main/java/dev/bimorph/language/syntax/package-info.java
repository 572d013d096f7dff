/** The surface tree, and the parser that makes one from text. */
@NullMarked
package dev.bimorph.language.syntax;

import org.jspecify.annotations.NullMarked;
