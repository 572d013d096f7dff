/**
 * The sources of classes outside a build: reflection, and declarations in text. Each only describes
 * what a class declares.
 */
@NullMarked
package dev.bimorph.language.java.sources;

import org.jspecify.annotations.NullMarked;
