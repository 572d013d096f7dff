/** Reads Java's methods, constructors, constants and records at the types that terms see. */
@NullMarked
package dev.bimorph.processor.members;

import org.jspecify.annotations.NullMarked;
