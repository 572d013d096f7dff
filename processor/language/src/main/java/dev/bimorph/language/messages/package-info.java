/** Problems as data, and all the words that users read about them. */
@NullMarked
package dev.bimorph.language.messages;

import org.jspecify.annotations.NullMarked;
