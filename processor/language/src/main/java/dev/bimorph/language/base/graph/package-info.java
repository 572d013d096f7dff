/** Algorithms on directed graphs. */
@NullMarked
package dev.bimorph.language.base.graph;

import org.jspecify.annotations.NullMarked;
