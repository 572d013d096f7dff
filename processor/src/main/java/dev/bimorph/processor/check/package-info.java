/** Checks whole classes: recursive groups, assertions, coverage, and hints after a failure. */
@NullMarked
package dev.bimorph.processor.check;

import org.jspecify.annotations.NullMarked;
