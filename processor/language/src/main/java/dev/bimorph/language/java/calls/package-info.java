/**
 * One call of a Java member while types are still being inferred: which overload it is, and how
 * each value is converted on its way in and out.
 */
@NullMarked
package dev.bimorph.language.java.calls;

import org.jspecify.annotations.NullMarked;
