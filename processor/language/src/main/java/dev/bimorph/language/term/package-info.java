/** Terms as the engines see them: resolved, and without sugar. */
@NullMarked
package dev.bimorph.language.term;

import org.jspecify.annotations.NullMarked;
