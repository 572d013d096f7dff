package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One of ML_PRIME's checks, {@code t <= u}, with the types whose variables it may not rename. */
record CallCheck(Inequation.Side side, List<Node> fixed) {
  static CallCheck of(Node definition, Assumption call, List<Node> fixed) {
    return new CallCheck(
        new Inequation.Side(definition, call.type(), call.name().toString(), call.span()), fixed);
  }

  CallCheck fixing(List<Node> more) {
    return more.isEmpty()
        ? this
        : new CallCheck(side, Stream.concat(fixed.stream(), more.stream()).distinct().toList());
  }

  Inequation inequation() {
    return new Inequation(List.of(side), 0, fixed);
  }

  CallCheck map(UnaryOperator<Node> copy) {
    Node general = copy.apply(side.general());
    Node instance = copy.apply(side.instance());
    return new CallCheck(
        new Inequation.Side(general, instance, side.name(), side.span()),
        fixed.stream().map(copy).toList());
  }
}
