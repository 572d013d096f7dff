/** The wording of problems, and the HTML page. */
@NullMarked
package dev.bimorph.processor.tools.report;

import org.jspecify.annotations.NullMarked;
