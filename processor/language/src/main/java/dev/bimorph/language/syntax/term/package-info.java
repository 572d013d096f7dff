/** Terms as the engines see them: resolved, and without sugar. */
@NullMarked
package dev.bimorph.language.syntax.term;

import org.jspecify.annotations.NullMarked;
