/** The form in which a type is stored in a class file. */
@NullMarked
package dev.bimorph.backend.stored;

import org.jspecify.annotations.NullMarked;
