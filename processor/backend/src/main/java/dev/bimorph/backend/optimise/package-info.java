/**
 * Rewrites the typed core into one that runs faster, with the same values, effects and failures.
 */
@NullMarked
package dev.bimorph.backend.optimise;

import org.jspecify.annotations.NullMarked;
