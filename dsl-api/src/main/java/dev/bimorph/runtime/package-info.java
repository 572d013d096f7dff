/** What generated code calls. It is not for hand-written code, and may change with any release. */
@NullMarked
package dev.bimorph.runtime;

import org.jspecify.annotations.NullMarked;
