package dev.bimorph.language.infer;

import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A {@link TypedPattern} whose types are still being inferred.
 *
 * @param equations pairs of a rigid variable and what it equals
 */
public record PatternDraft(
    Pattern pattern,
    List<Node> variables,
    Freezable type,
    List<PatternDraft> parts,
    List<Map.Entry<Node, Node>> equations) {
  public PatternDraft(
      Pattern pattern, List<Node> variables, Freezable type, List<PatternDraft> parts) {
    this(pattern, variables, type, parts, List.of());
  }

  /** Also adds its monomorphic names, and a record's new variables, to the builder's scope. */
  TypedPattern finish(CoreBuilder builder) {
    List<TypedPattern> finished = new ArrayList<>(parts.size());
    for (PatternDraft part : parts) {
      finished.add(part.finish(builder));
    }
    if (!(pattern instanceof Pattern.Name)) {
      builder.types(variables).forEach(builder::fix);
    } else if (variables.isEmpty()) {
      builder.fix(builder.type(type));
    }
    List<TypedPattern.Equation> frozen = new ArrayList<>(equations.size());
    for (Map.Entry<Node, Node> equation : equations) {
      frozen.add(
          new TypedPattern.Equation(
              builder.type(equation.getKey()), builder.type(equation.getValue())));
    }
    return new TypedPattern(
        pattern, builder.types(variables), builder.type(type), finished, frozen);
  }
}
