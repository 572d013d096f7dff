/** What other classes link against: entry points, and the bridges that release 0.1 called. */
@NullMarked
package dev.bimorph.backend.entry;

import org.jspecify.annotations.NullMarked;
