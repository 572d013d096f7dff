/** Describes the compiler's classes and members to the language. */
@NullMarked
package dev.bimorph.processor.classes.members;

import org.jspecify.annotations.NullMarked;
