/** The registry of type systems. */
@NullMarked
package dev.bimorph.processor.systems;

import org.jspecify.annotations.NullMarked;
