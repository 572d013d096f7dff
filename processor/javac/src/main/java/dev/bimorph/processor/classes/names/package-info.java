/** Says what a name means that no term binds, the same way for both spellings. */
@NullMarked
package dev.bimorph.processor.classes.names;

import org.jspecify.annotations.NullMarked;
