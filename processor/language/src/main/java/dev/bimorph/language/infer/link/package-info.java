/**
 * Open terms and links, for every system: each use of an open definition passes it its free
 * variables.
 */
@NullMarked
package dev.bimorph.language.infer.link;

import org.jspecify.annotations.NullMarked;
