package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.solve.Inequation;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a term needs of its surroundings in {@link MlPrime}. Needs compare by identity. */
abstract sealed class Need {
  abstract Need map(UnaryOperator<Node> copy);

  /** A use of {@code ?y}, or of a {@code rec}-bound name in its own group, at a type of its own. */
  static final class Use extends Need {
    final Binder name;
    final Node type;
    final Span span;

    Use(Binder name, Node type, Span span) {
      this.name = name;
      this.type = type;
      this.span = span;
    }

    boolean isFree() {
      return name.is(Binder.Kind.FREE);
    }

    @Override
    Use map(UnaryOperator<Node> copy) {
      return new Use(name, copy.apply(type), span);
    }
  }

  /** {@code t <= u}, with the types that are fixed for it. */
  static final class Check extends Need {
    final Inequation.Side side;
    final List<Node> fixed;

    Check(Inequation.Side side, List<Node> fixed) {
      this.side = side;
      this.fixed = fixed;
    }

    Check fixing(List<Node> more) {
      return more.isEmpty()
          ? this
          : new Check(side, Stream.concat(fixed.stream(), more.stream()).distinct().toList());
    }

    Inequation inequation() {
      return new Inequation(List.of(side), 0, fixed);
    }

    @Override
    Check map(UnaryOperator<Node> copy) {
      Node general = copy.apply(side.general());
      Node instance = copy.apply(side.instance());
      return new Check(
          new Inequation.Side(general, instance, side.name(), side.span()),
          fixed.stream().map(copy).toList());
    }
  }
}
