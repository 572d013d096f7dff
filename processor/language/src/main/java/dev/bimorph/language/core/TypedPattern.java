package dev.bimorph.language.core;

import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Pattern;
import java.util.List;

/**
 * A pattern with the type of the values that it is tried on.
 *
 * @param variables those that a name's scheme quantifies; only RANK1 has any
 */
public record TypedPattern(
    Pattern pattern, List<Type> variables, Type type, List<TypedPattern> parts) {}
