package dev.bimorph.language.syntax.definition;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Typing;
import java.util.List;

/**
 * What other definitions know of a typed one.
 *
 * @param parameterNames those of the term's outermost binders
 */
public record Export(
    TypeSystem system, boolean imperative, Typing typing, List<String> parameterNames) {}
