/** Java's classes, members and scopes, as the compiler's elements give them. */
@NullMarked
package dev.bimorph.processor.classes.symbols;

import org.jspecify.annotations.NullMarked;
