package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import java.util.List;

/** The type of a parameter: a simple type, in which the {@code bound} variables are quantified. */
record ParameterScheme(List<Node> bound, Node body) implements Freezable {
  static ParameterScheme simple(Node type) {
    return new ParameterScheme(List.of(), type);
  }

  @Override
  public Type freeze(Freezer freezer) {
    return Type.forall(bound.stream().map(freezer::freeze).toList(), freezer.freeze(body));
  }

  static Freezable arrows(List<ParameterScheme> parameters, Node result) {
    return freezer ->
        Type.arrows(
            parameters.stream().map(parameter -> parameter.freeze(freezer)).toList(),
            freezer.freeze(result));
  }
}
