/** Describes the compiler's classes and members to the language. */
@NullMarked
package dev.bimorph.processor.members;

import org.jspecify.annotations.NullMarked;
