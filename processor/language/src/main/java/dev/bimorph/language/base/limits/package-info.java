/** How large an input may be, and how much work it may cause. */
@NullMarked
package dev.bimorph.language.base.limits;

import org.jspecify.annotations.NullMarked;
