/**
 * Resolves what a term leaves to its types: operators, number literals, selections and overloads.
 * No engine knows of it. Start at {@link dev.bimorph.language.choose.Chooser}.
 */
@NullMarked
package dev.bimorph.language.choose;

import org.jspecify.annotations.NullMarked;
