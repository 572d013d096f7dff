/**
 * Runs a checked core without a build. {@link dev.bimorph.language.run.Compiler} turns each
 * function into instructions, and a machine with its frames on the heap executes them and counts
 * the steps. Values are those of the runtime, so they pass to Java as they do from generated code.
 */
@NullMarked
package dev.bimorph.language.run;

import org.jspecify.annotations.NullMarked;
