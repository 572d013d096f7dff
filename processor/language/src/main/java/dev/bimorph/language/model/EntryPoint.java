package dev.bimorph.language.model;

import dev.bimorph.language.types.JavaClass;
import java.util.List;

/**
 * The erased static method of a definition that was built earlier.
 *
 * @param packed whether the arguments come in one array
 */
public record EntryPoint(
    JavaClass home, String method, List<Kind> parameters, Kind result, boolean packed) {}
