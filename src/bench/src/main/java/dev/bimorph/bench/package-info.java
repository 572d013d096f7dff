/** Measures Bimorph against its peers, as ratios within one run. docs/speed.md has the method. */
@NullMarked
package dev.bimorph.bench;

import org.jspecify.annotations.NullMarked;
