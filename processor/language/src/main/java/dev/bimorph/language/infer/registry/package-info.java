/** The registry of type systems. */
@NullMarked
package dev.bimorph.language.infer.registry;

import org.jspecify.annotations.NullMarked;
