/**
 * RANK_N: RECURSIVE with quantifiers at any rank, which are checked where they are declared and
 * never guessed.
 */
@NullMarked
package dev.bimorph.language.infer.rankn;

import org.jspecify.annotations.NullMarked;
