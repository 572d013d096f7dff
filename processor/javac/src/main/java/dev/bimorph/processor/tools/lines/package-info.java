/** Makes the class files of generated code name the user's own file and lines. */
@NullMarked
package dev.bimorph.processor.tools.lines;

import org.jspecify.annotations.NullMarked;
