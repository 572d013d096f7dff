/**
 * Damiani's bottom-up inference of principal pairs: ITERATED over simple types, and both
 * INTERSECTION systems over rank-2 intersection types.
 */
@NullMarked
package dev.bimorph.language.infer.bottomup;

import org.jspecify.annotations.NullMarked;
