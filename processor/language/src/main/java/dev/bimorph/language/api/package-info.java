/**
 * Bimorph's type inference as a library. Start at {@link dev.bimorph.language.api.Inference}.
 *
 * <p>Every object here is immutable, and so is safe among threads.
 */
@NullMarked
package dev.bimorph.language.api;

import org.jspecify.annotations.NullMarked;
