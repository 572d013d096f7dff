/** The one rewrite of the core: it lets Java pass a different value for each conjunct. */
@NullMarked
package dev.bimorph.backend.passes.conjuncts;

import org.jspecify.annotations.NullMarked;
