/** The compiler that runs the processor: its source trees, its messages and its stack. */
@NullMarked
package dev.bimorph.processor.host;

import org.jspecify.annotations.NullMarked;
