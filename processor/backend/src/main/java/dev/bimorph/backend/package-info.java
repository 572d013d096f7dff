/** From a checked core to Java source. {@link Pipeline} lists the passes. */
@NullMarked
package dev.bimorph.backend;

import org.jspecify.annotations.NullMarked;
