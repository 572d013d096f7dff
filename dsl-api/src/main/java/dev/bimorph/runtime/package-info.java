/**
 * What generated code calls. It is not for hand-written code, but it only ever grows, because jars
 * built with earlier releases link against it.
 */
@NullMarked
package dev.bimorph.runtime;

import org.jspecify.annotations.NullMarked;
