/** The registry of type systems. */
@NullMarked
package dev.bimorph.language.systems;

import org.jspecify.annotations.NullMarked;
