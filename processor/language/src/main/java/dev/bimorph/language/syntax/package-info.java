/** The core language that both spellings are read into, and the text notation. */
@NullMarked
package dev.bimorph.language.syntax;

import org.jspecify.annotations.NullMarked;
