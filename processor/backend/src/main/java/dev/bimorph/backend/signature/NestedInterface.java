package dev.bimorph.backend.signature;

import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.types.Type;
import java.util.List;

/** The Java form of a {@code forall} parameter, a recursive type or an object type. */
public record NestedInterface(
    Type type, List<Type> typeVariables, List<JavaMethod> methods, Crossing.Nested crossing) {}
