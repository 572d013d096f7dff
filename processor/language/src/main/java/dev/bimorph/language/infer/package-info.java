/** What all engines share: their interface, the types of constants, and facts for later passes. */
@NullMarked
package dev.bimorph.language.infer;

import org.jspecify.annotations.NullMarked;
