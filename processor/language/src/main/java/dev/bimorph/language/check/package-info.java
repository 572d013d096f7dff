/**
 * Types one recursive group in one system, and checks what types do not: coverage, and slips beside
 * Java.
 */
@NullMarked
package dev.bimorph.language.check;

import org.jspecify.annotations.NullMarked;
