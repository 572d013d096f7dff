package dev.bimorph.language.infer.rankn;

import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A type of RANK_N under inference. Only its simple parts are nodes of the graph, so no variable
 * can stand for a quantifier.
 */
sealed interface Polytype extends Freezable {
  /** The same with each node rewritten. */
  Polytype map(UnaryOperator<Node> rewrite);

  /** A type without quantifiers. */
  record Simple(Node node) implements Polytype {
    @Override
    public Polytype map(UnaryOperator<Node> rewrite) {
      return new Simple(rewrite.apply(node));
    }

    @Override
    public Type freeze(Freezer freezer) {
      return freezer.freeze(node);
    }
  }

  /**
   * A function with a quantifier in some parameter. Its result is never quantified, since those
   * have moved to the front.
   */
  record Arrow(Polytype parameter, Polytype result) implements Polytype {
    @Override
    public Polytype map(UnaryOperator<Node> rewrite) {
      return new Arrow(parameter.map(rewrite), result.map(rewrite));
    }

    @Override
    public Type freeze(Freezer freezer) {
      return Type.arrow(parameter.freeze(freezer), result.freeze(freezer));
    }
  }

  /** A quantified type as it was written, and what its free variables stand for. */
  record Quantified(Type written, Map<Type, Node> free) implements Polytype {
    @Override
    public Polytype map(UnaryOperator<Node> rewrite) {
      Map<Type, Node> rewritten = new LinkedHashMap<>(free);
      rewritten.replaceAll((variable, node) -> rewrite.apply(node));
      return new Quantified(written, rewritten);
    }

    @Override
    public Type freeze(Freezer freezer) {
      Map<Type, Type> images = new HashMap<>();
      free.forEach((variable, node) -> images.put(variable, freezer.freeze(node)));
      return Quantifiers.substitute(written, images);
    }
  }
}
