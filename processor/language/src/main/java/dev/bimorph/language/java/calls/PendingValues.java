package dev.bimorph.language.java.calls;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.rules.TermTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The values of one Java call that have yet to cross. An outgoing value waits until the constructor
 * of its type is known, and {@link ArgumentConversion} then deals with it. When none is left, the
 * term's types for the call are safe, and so is each instance of them.
 */
final class PendingValues {
  private final CallVariables variables;
  private final ArgumentConversion rules;
  private final List<OutgoingValue> outgoing = new ArrayList<>();
  private final List<IncomingValue> incoming = new ArrayList<>();
  private final List<JavaType.ArrayOf> arrays = new ArrayList<>();
  private final List<JavaType.Variable> ofMethod;
  private final Set<JavaType.Variable> loose;
  private @Nullable OutgoingValue misfit;

  /**
   * {@code loose} are those of the method's variables that may be {@code Object} if their arguments
   * differ.
   */
  PendingValues(
      CallVariables variables, List<JavaType.Variable> ofMethod, Set<JavaType.Variable> loose) {
    this.variables = variables;
    this.rules = new ArgumentConversion(this, variables);
    this.ofMethod = ofMethod;
    this.loose = loose;
  }

  OutgoingValue pass(JavaType given, JavaType wanted, OutgoingValue.Mode mode, int operand) {
    return add(new OutgoingValue(given, wanted, mode, operand, List.of()));
  }

  OutgoingValue add(OutgoingValue value) {
    outgoing.add(value);
    return value;
  }

  OutgoingValue part(
      OutgoingValue whole, JavaType given, JavaType wanted, OutgoingValue.Mode mode) {
    return add(
        new OutgoingValue(
            given,
            wanted,
            whole.mode == OutgoingValue.Mode.BOUND ? whole.mode : mode,
            whole.operand,
            whole.inside));
  }

  IncomingValue receive(IncomingValue value) {
    incoming.add(value);
    return value;
  }

  /** The first value that does not fit, after which nothing more is done. */
  @Nullable OutgoingValue misfit() {
    return misfit;
  }

  List<OutgoingValue> outgoing() {
    return misfit == null ? outgoing : List.of();
  }

  List<IncomingValue> incoming() {
    return incoming;
  }

  /** The array parameters that lists have been passed to. */
  List<JavaType.ArrayOf> arrays() {
    return arrays;
  }

  boolean isOfMethod(JavaType.Variable variable) {
    return ofMethod.contains(variable);
  }

  boolean isLoose(JavaType type) {
    return loose.contains(type);
  }

  boolean isSettled() {
    return misfit == null && outgoing.isEmpty() && incoming.isEmpty();
  }

  /** The result goes first, so that the type which the context wants can guide the arguments. */
  void advance() {
    for (boolean moved = true; moved && misfit == null; ) {
      moved = incoming.removeIf(this::handOver);
      for (OutgoingValue value : List.copyOf(outgoing)) {
        variables.known.graph.budget().spend(1);
        if (misfit == null && rules.step(value)) {
          outgoing.remove(value);
          moved = true;
        }
      }
    }
  }

  /** Whether an argument that is still waiting could make the variable a captured wildcard. */
  boolean mayBeCaptured(JavaType type) {
    return type instanceof JavaType.Variable variable
        && variables.isUntouched(variable)
        && outgoing.stream()
            .anyMatch(
                other ->
                    other.mode != OutgoingValue.Mode.BOUND
                        && other.wanted.mentions(
                            part ->
                                part instanceof JavaType.Named && part.parts().contains(variable)));
  }

  private boolean handOver(IncomingValue value) {
    if (value.type.mentions(this::mayBeCaptured)) {
      return false;
    }
    value.read = variables.read(value.type, TermTypes.Flow.FROM_JAVA, value.inside);
    if (value.callback == null) {
      variables.known.unify(value.taker, value.read.type());
      return true;
    }
    return require(variables.known.tryUnify(value.taker, value.read.type()), value.callback);
  }

  /** Notes a value that does not fit. Either way the value is dealt with, so it returns true. */
  boolean require(boolean fits, OutgoingValue value) {
    if (!fits && misfit == null && !isLoose(value.wanted)) {
      misfit = value;
    }
    return true;
  }

  /** The variable that a value waits for, if it waits for one and not for another value. */
  @Nullable Node unknownOf(OutgoingValue value) {
    Node own = mayBeCaptured(value.given) ? null : variables.nodeOf(variables.resolve(value.given));
    return own != null && own.isVariable() ? own.find() : null;
  }

  List<Node> unknowns() {
    return outgoing().stream().map(this::unknownOf).filter(Objects::nonNull).toList();
  }

  /** Offers the usual type of each waiting value in turn, and returns the first that is taken. */
  @Nullable Node guess(BiPredicate<Node, Node> taken) {
    for (OutgoingValue value : outgoing()) {
      Node unknown = unknownOf(value);
      Node shape = unknown == null ? null : rules.usualShape(value);
      if (shape != null && !shape.isVariable() && taken.test(requireNonNull(unknown), shape)) {
        return shape;
      }
    }
    return null;
  }
}
