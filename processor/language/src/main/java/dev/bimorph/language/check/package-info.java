/** Checks whole classes: recursive groups, assertions, coverage, and hints after a failure. */
@NullMarked
package dev.bimorph.language.check;

import org.jspecify.annotations.NullMarked;
