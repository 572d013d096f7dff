/** Java's members as terms see them, and how values are converted on the way. */
@NullMarked
package dev.bimorph.language.java.model;

import org.jspecify.annotations.NullMarked;
