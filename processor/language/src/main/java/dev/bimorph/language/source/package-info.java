/** Where things stand in the user's files, and how large they may be. */
@NullMarked
package dev.bimorph.language.source;

import org.jspecify.annotations.NullMarked;
