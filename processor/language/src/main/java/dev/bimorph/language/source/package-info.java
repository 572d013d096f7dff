/** Text, and places in it. */
@NullMarked
package dev.bimorph.language.source;

import org.jspecify.annotations.NullMarked;
