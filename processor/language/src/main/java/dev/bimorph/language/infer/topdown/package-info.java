/**
 * Inference from left to right on one graph, with levels for generalisation. {@code TopDown} has
 * the rules that the systems share, and each subclass has one system's rule for recursion.
 */
@NullMarked
package dev.bimorph.language.infer.topdown;

import org.jspecify.annotations.NullMarked;
