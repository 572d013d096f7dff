/** Text, and places in it. */
@NullMarked
package dev.bimorph.language.base.source;

import org.jspecify.annotations.NullMarked;
