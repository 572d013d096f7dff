/** Reads the definitions of earlier builds from their class files. */
@NullMarked
package dev.bimorph.processor.stored;

import org.jspecify.annotations.NullMarked;
