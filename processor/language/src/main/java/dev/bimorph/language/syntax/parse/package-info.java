/** The surface tree, and the parser that makes one from text. */
@NullMarked
package dev.bimorph.language.syntax.parse;

import org.jspecify.annotations.NullMarked;
