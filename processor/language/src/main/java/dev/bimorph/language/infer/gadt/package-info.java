/**
 * GADT: MYCROFT, in which a pattern may tell what a type variable is. {@code ArmChecker} checks a
 * term against a known type, and {@code Gadt} finds that type by guessing and checking.
 */
@NullMarked
package dev.bimorph.language.infer.gadt;

import org.jspecify.annotations.NullMarked;
