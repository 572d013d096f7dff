/** Finds a class's definitions, with their attributes and docs. */
@NullMarked
package dev.bimorph.processor.read.definitions;

import org.jspecify.annotations.NullMarked;
