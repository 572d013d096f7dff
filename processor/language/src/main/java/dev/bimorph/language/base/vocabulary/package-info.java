/** What terms are made of at every stage: binders, constants and patterns. */
@NullMarked
package dev.bimorph.language.base.vocabulary;

import org.jspecify.annotations.NullMarked;
