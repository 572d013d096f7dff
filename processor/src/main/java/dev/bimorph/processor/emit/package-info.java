/** Writes the typed interface and its implementation. Only this package knows JavaPoet. */
@NullMarked
package dev.bimorph.processor.emit;

import org.jspecify.annotations.NullMarked;
