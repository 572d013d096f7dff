/** RANK2 and RANK2_RECURSIVE: rank-2 System F, decided by the top-down engine. */
@NullMarked
package dev.bimorph.language.infer.rank2;

import org.jspecify.annotations.NullMarked;
