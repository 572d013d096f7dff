/** Types under inference: a union-find graph, with unification, semi-unification and matching. */
@NullMarked
package dev.bimorph.language.infer.solve;

import org.jspecify.annotations.NullMarked;
