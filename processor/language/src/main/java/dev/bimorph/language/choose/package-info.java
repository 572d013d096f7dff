/**
 * Settles operators, selections, overloads and conversions by the types that a system infers. No
 * engine knows of it.
 */
@NullMarked
package dev.bimorph.language.choose;

import org.jspecify.annotations.NullMarked;
