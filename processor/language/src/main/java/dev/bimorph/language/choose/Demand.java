package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.rules.JavaViews;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What an operator, a literal or a definition asks of one type.
 *
 * @param byDefault the type that it takes if nothing tells, and also the narrowest: where {@code
 *     1.5} makes that {@code double}, no whole number will do
 */
record Demand(Node type, Dictionary kind, Head byDefault) {
  private static final Set<Head> ORDERED_BY_PARTS = Set.of(Head.PRODUCT, Head.LIST, Head.OPTIONAL);

  /** The variables that it waits for. The order of a pair depends on those of its parts. */
  List<Node> unknowns() {
    List<Node> leaves = leavesOf(type);
    leaves.removeIf(leaf -> !leaf.isVariable());
    return leaves;
  }

  private List<Node> leavesOf(Node whole) {
    List<Node> parts = new ArrayList<>(List.of(whole.find()));
    for (int i = 0; i < parts.size(); i++) {
      Node next = parts.get(i);
      for (int j = 0; isOrderedByParts(next) && j < next.arity(); j++) {
        if (!parts.contains(next.part(j).find())) {
          parts.add(next.part(j).find());
        }
      }
    }
    parts.removeIf(this::isOrderedByParts);
    return parts;
  }

  boolean isOrderedByParts(Node whole) {
    return kind == Dictionary.ORDER && ORDERED_BY_PARTS.contains(whole.head());
  }

  /** Whether it could be met at a type, as far as that is known. */
  boolean allows(Node shape, JavaClasses java) {
    return leavesOf(shape).stream()
        .allMatch(leaf -> leaf.isVariable() || allows(PartialTypes.snapshot(leaf), java));
  }

  private boolean allows(Type leaf, JavaClasses java) {
    Head head = leaf.head();
    if (!byDefault.equals(Head.INT) && !Widening.takesLiteralsOf(head, byDefault)) {
      return false;
    }
    return kind.existsFor(head)
        || (kind == Dictionary.ORDER
            && (Head.SCALARS.contains(head)
                ? !head.equals(Head.UNIT)
                : head.javaClass() != null && JavaViews.isComparable(java, leaf)));
  }
}
