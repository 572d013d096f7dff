/** Whether the arms of a {@code case} cover every value that its type allows. */
@NullMarked
package dev.bimorph.language.core.coverage;

import org.jspecify.annotations.NullMarked;
