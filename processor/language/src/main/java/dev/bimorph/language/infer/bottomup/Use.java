package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import java.util.ArrayList;
import java.util.List;

/** One conjunct of what a pair assumes of a name. Uses compare by identity. */
final class Use {
  final Binder name;
  final Node type;
  final Span span;

  Use(Binder name, Node type, Span span) {
    this.name = name;
    this.type = type;
    this.span = span;
  }

  static List<Node> types(List<Use> uses) {
    List<Node> types = new ArrayList<>(uses.size());
    for (Use use : uses) {
      types.add(use.type);
    }
    return types;
  }
}
