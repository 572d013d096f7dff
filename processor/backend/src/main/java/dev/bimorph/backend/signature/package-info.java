/** A type as a Java signature, and in the stored form that later builds read. */
@NullMarked
package dev.bimorph.backend.signature;

import org.jspecify.annotations.NullMarked;
