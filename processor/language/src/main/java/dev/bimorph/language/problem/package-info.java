/** What can be wrong with a definition, as data. The package {@code report} words it. */
@NullMarked
package dev.bimorph.language.problem;

import org.jspecify.annotations.NullMarked;
