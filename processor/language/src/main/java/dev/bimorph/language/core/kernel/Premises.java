package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.Map;
import java.util.Set;

/**
 * What the kernel takes on trust, beside the types of constants.
 *
 * @param definitions the types of the other definitions, whose free variables stand for any type
 * @param imperative whether the term may make references, and so is under the value restriction
 * @param mutable the constructors in declared parameters whose values can be written to
 * @param steps how much work the kernel may do
 */
public record Premises(
    Map<Binder, Type> definitions, boolean imperative, Set<Head> mutable, long steps) {}
