/** Reads the definitions of earlier builds from their class files. */
@NullMarked
package dev.bimorph.processor.classes.stored;

import org.jspecify.annotations.NullMarked;
