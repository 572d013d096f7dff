/**
 * Java's own rules for types and members: subtypes, overloads, and how its types read as a term's.
 */
@NullMarked
package dev.bimorph.language.java.rules;

import org.jspecify.annotations.NullMarked;
