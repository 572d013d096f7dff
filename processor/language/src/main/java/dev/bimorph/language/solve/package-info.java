/** Types under inference: a union-find graph, with unification, semi-unification and matching. */
@NullMarked
package dev.bimorph.language.solve;

import org.jspecify.annotations.NullMarked;
