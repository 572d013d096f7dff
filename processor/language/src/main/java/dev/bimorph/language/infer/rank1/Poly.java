package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polytype: quantifiers stand at the top, right of arrows, and in products and sums. */
abstract sealed class Poly implements Freezable {
  /** Polytypes share their parts, and so must what one freezer makes of them. */
  private @Nullable Freezer frozenBy;

  private @Nullable Type frozen;

  /** No free variable is deeper, so an operation on deeper ones need not enter. */
  abstract int level();

  static Poly of(Node type) {
    return new Mono(type);
  }

  @Override
  public final Type freeze(Freezer freezer) {
    Type type = freezer.equals(frozenBy) ? frozen : null;
    if (type == null) {
      if (this instanceof Binary binary) {
        type = Type.of(binary.head, binary.left.freeze(freezer), binary.right.freeze(freezer));
      } else if (this instanceof Forall forall) {
        type =
            Type.forall(
                forall.variables.stream().map(freezer::freeze).toList(),
                forall.body.freeze(freezer));
      } else {
        type = freezer.freeze(((Mono) this).type);
      }
      frozenBy = freezer;
      frozen = type;
    }
    return type;
  }

  /** A type without quantifiers. */
  static final class Mono extends Poly {
    final Node type;

    private Mono(Node type) {
      this.type = type;
    }

    @Override
    int level() {
      return type.level();
    }
  }

  /** An arrow, a product or a sum with a quantifier in it. */
  static final class Binary extends Poly {
    final Head head;
    final Poly left;
    final Poly right;
    private final int level;

    Binary(Head head, Poly left, Poly right) {
      this.head = head;
      this.left = left;
      this.right = right;
      this.level = Math.max(left.level(), right.level());
    }

    @Override
    int level() {
      return level;
    }
  }

  /** Its variables are never unified, only replaced. They are all deeper than {@code floor}. */
  static final class Forall extends Poly {
    final List<Node> variables;
    final int floor;
    final Poly body;
    private final int level;

    Forall(List<Node> variables, int floor, Poly body, int level) {
      this.variables = variables;
      this.floor = floor;
      this.body = body;
      this.level = level;
    }

    @Override
    int level() {
      return level;
    }
  }
}
