package dev.bimorph.language.infer;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.solve.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One type at which a term uses a name that it does not bind. Assumptions compare by identity, as
 * their nodes do.
 */
public record Assumption(Binder name, Node type, Span span) {
  public Assumption map(UnaryOperator<Node> copy) {
    return new Assumption(name, copy.apply(type), span);
  }

  public static List<Node> types(List<Assumption> assumptions) {
    List<Node> types = new ArrayList<>(assumptions.size());
    for (Assumption assumption : assumptions) {
      types.add(assumption.type);
    }
    return types;
  }
}
