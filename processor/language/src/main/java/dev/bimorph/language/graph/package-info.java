/** Algorithms on directed graphs. */
@NullMarked
package dev.bimorph.language.graph;

import org.jspecify.annotations.NullMarked;
