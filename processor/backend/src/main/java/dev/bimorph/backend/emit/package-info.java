/**
 * Writes the typed interface and its implementation. Only this package knows JavaPoet, which names
 * types and prints the interface.
 */
@NullMarked
package dev.bimorph.backend.emit;

import org.jspecify.annotations.NullMarked;
