/**
 * Lambda terms whose types are inferred while javac runs. Start at {@link dev.bimorph.Typed} and
 * {@link dev.bimorph.Dsl}.
 */
@NullMarked
package dev.bimorph;

import org.jspecify.annotations.NullMarked;
