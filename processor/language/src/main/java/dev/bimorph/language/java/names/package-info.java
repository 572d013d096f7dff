/**
 * What a name means that no term binds, by Java's order of lookup. It is the same for both
 * spellings, in a build and outside one.
 */
@NullMarked
package dev.bimorph.language.java.names;

import org.jspecify.annotations.NullMarked;
