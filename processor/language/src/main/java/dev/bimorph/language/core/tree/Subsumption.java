package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.types.Type;
import java.util.List;

/**
 * Why a term of one type also has the type {@code wanted}, where quantifiers stand at any depth of
 * parameters. Finding that out takes unification, so the core states each instance and the kernel
 * only compares.
 *
 * @param instance the term's type with its outermost quantifiers filled in
 * @param parameters for each of the first parameters, why that of {@code wanted} has the type of
 *     that of {@code instance}
 */
public record Subsumption(Type instance, List<Subsumption> parameters, Type wanted) {}
