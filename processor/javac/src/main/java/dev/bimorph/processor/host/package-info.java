/** The compiler that runs the processor: its sources, symbols, messages and stack. */
@NullMarked
package dev.bimorph.processor.host;

import org.jspecify.annotations.NullMarked;
