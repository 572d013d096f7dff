/** Writes the typed interface and its implementation. Only this package knows JavaPoet. */
@NullMarked
package dev.bimorph.backend.emit;

import org.jspecify.annotations.NullMarked;
