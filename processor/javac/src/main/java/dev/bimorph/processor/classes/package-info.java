/**
 * The compiler as a source of classes and definitions. It only describes what its elements declare:
 * Java's rules are in the language.
 */
@NullMarked
package dev.bimorph.processor.classes;

import org.jspecify.annotations.NullMarked;
