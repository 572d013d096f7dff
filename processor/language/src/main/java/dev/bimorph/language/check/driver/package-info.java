/**
 * Checks whole classes of definitions: their order, their assertions, and one error for each that
 * is faulty.
 */
@NullMarked
package dev.bimorph.language.check.driver;

import org.jspecify.annotations.NullMarked;
