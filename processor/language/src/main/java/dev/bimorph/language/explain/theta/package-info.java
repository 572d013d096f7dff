/**
 * The algorithm of Kfoury and Wells, "A Direct Algorithm for Type Inference in the Rank-2 Fragment
 * of the Second-Order Lambda-Calculus", as printed. RANK2 decides the same without rewriting the
 * term, so this runs only to be shown.
 */
@NullMarked
package dev.bimorph.language.explain.theta;

import org.jspecify.annotations.NullMarked;
