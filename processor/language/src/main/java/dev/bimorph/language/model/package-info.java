/** Definitions and their classes, as read from source or from an earlier build. */
@NullMarked
package dev.bimorph.language.model;

import org.jspecify.annotations.NullMarked;
