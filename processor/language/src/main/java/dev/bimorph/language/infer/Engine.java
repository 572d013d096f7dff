package dev.bimorph.language.infer;

import dev.bimorph.language.core.tree.TypedGroup;
import java.util.List;

/** Infers types in one system. */
@FunctionalInterface
public interface Engine {
  /**
   * Types one definition, or the two or more members of a recursive group. A failure is a {@code
   * Rejection}.
   */
  TypedGroup infer(List<DefinitionToType> group, InferenceContext context);
}
