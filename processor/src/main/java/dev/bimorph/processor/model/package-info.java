/** Definitions and their classes, as read from source or from an earlier build. */
@NullMarked
package dev.bimorph.processor.model;

import org.jspecify.annotations.NullMarked;
