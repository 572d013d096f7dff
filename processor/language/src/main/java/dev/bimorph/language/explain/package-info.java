/** Reads a checked core for people. Nothing here can change a verdict. */
@NullMarked
package dev.bimorph.language.explain;

import org.jspecify.annotations.NullMarked;
