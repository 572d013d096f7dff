/**
 * What other code links against: Java signatures, entry points, and the types that class files
 * store.
 */
@NullMarked
package dev.bimorph.backend.abi;

import org.jspecify.annotations.NullMarked;
