/** An account whose history is kept in a nested data type, with rules over its entries. */
@NullMarked
package dev.bimorph.sample;

import org.jspecify.annotations.NullMarked;
