/** The deep stack that the library and the processor share. The module does not export it. */
@NullMarked
package dev.bimorph.language.api.threads;

import org.jspecify.annotations.NullMarked;
