package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.solve.Freezable;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A polytype: quantifiers stand at the top, right of arrows, and in products and sums. */
abstract sealed class Poly implements Freezable {
  /** No free variable is deeper, so an operation on deeper ones need not enter. */
  abstract int level();

  static Poly of(Node type) {
    return new Mono(type);
  }

  @Override
  public final Type freeze(Freezer freezer) {
    return freeze(freezer, new HashMap<>());
  }

  private Type freeze(Freezer freezer, Map<Poly, Type> done) {
    Type type = done.get(this);
    if (type == null) {
      if (this instanceof Binary binary) {
        Type left = binary.left.freeze(freezer, done);
        type = Type.of(binary.head, left, binary.right.freeze(freezer, done));
      } else if (this instanceof Forall forall) {
        List<Type> bound = forall.variables.stream().map(freezer::freeze).toList();
        type = Type.forall(bound, forall.body.freeze(freezer, done));
      } else {
        type = freezer.freeze(((Mono) this).type);
      }
      done.put(this, type);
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
