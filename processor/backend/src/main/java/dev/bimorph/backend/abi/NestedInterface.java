package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.Crossing;
import java.util.List;

/** The Java form of a {@code forall} parameter, a recursive type or an object type. */
public record NestedInterface(
    Type type, List<Type> typeVariables, List<JavaMethod> methods, Crossing.Nested crossing) {}
