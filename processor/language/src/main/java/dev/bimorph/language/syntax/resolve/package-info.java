/** Gives the names of a surface tree their meanings, and then removes its sugar. */
@NullMarked
package dev.bimorph.language.syntax.resolve;

import org.jspecify.annotations.NullMarked;
