/** RANK1: Ohori and Yoshida's inference, which carries polytypes until they must be opened. */
@NullMarked
package dev.bimorph.language.infer.rank1;

import org.jspecify.annotations.NullMarked;
