/** The typed core: a term together with its whole derivation. Every engine returns one. */
@NullMarked
package dev.bimorph.language.core.tree;

import org.jspecify.annotations.NullMarked;
