/** Types under inference: a union-find graph, with unification, semi-unification and matching. */
@NullMarked
package dev.bimorph.processor.solve;

import org.jspecify.annotations.NullMarked;
