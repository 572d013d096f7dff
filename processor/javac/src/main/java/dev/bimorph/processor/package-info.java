/** The entry points that a compiler calls. They only wire the other packages together. */
@NullMarked
package dev.bimorph.processor;

import org.jspecify.annotations.NullMarked;
