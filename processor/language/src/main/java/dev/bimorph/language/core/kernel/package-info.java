/**
 * Checks a typed core again, in every build, so that a fault in an engine or in a rewrite is an
 * error and never a {@code ClassCastException}. It infers nothing and never unifies: each rule
 * compares types that the core states. It shares no code with the engines or their solver.
 *
 * <p>It shows that a term is safe to run with its types erased. It does not show that the term
 * belongs to the system that typed it, nor how often a part runs.
 */
@NullMarked
package dev.bimorph.language.core.kernel;

import org.jspecify.annotations.NullMarked;
