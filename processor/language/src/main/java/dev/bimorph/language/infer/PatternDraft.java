package dev.bimorph.language.infer;

import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.List;

/** A {@link TypedPattern} whose types are still being inferred. */
public record PatternDraft(
    Pattern pattern, List<Node> variables, Freezable type, List<PatternDraft> parts) {
  /** Also adds its monomorphic names to the builder's scope. */
  TypedPattern finish(CoreBuilder builder) {
    List<TypedPattern> finished = new ArrayList<>(parts.size());
    for (PatternDraft part : parts) {
      finished.add(part.finish(builder));
    }
    if (pattern instanceof Pattern.Name && variables.isEmpty()) {
      builder.fix(builder.type(type));
    }
    return new TypedPattern(pattern, builder.types(variables), builder.type(type), finished);
  }
}
