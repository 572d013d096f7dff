/**
 * Java's classes and names for a term outside any build: by reflection, or from declarations given
 * as text.
 */
@NullMarked
package dev.bimorph.language.java.sources;

import org.jspecify.annotations.NullMarked;
