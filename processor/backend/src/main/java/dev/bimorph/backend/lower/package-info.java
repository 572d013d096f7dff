/** Compiles terms to flat first-order code, with types erased and lambdas lifted. */
@NullMarked
package dev.bimorph.backend.lower;

import org.jspecify.annotations.NullMarked;
