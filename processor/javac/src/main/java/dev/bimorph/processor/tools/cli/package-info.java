/** {@code java -jar}: tries a term without a build. */
@NullMarked
package dev.bimorph.processor.tools.cli;

import org.jspecify.annotations.NullMarked;
