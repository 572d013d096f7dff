/** Rewrites of the core, each of which the kernel checks again. */
@NullMarked
package dev.bimorph.backend.passes;

import org.jspecify.annotations.NullMarked;
