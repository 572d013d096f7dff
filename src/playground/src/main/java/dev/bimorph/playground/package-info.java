/**
 * What the playground's worker runs. TeaVM compiles it, with all that it reaches of the library.
 */
@NullMarked
package dev.bimorph.playground;

import org.jspecify.annotations.NullMarked;
