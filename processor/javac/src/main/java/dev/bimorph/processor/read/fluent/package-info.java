/** Reads the Java expression of a definition as a surface tree. */
@NullMarked
package dev.bimorph.processor.read.fluent;

import org.jspecify.annotations.NullMarked;
