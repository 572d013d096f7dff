package dev.bimorph.language.explain.theta;

import dev.bimorph.language.base.types.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A term of Kfoury and Wells, A Direct Algorithm for Type Inference in the Rank-2 Fragment of the
 * Second-Order Lambda-Calculus, with constants. No two abstractions bind the same variable.
 */
public sealed interface Lambda {
  /** Compares by identity. */
  final class Variable implements Lambda {
    final String name;

    Variable(String name) {
      this.name = name;
    }
  }

  /** Each occurrence has an instance of this type. */
  record Primitive(String spelling, Type type) implements Lambda {}

  /** The label is that of Definition 4.3, or 0 before labelling. */
  record Abstraction(int label, Variable x, Lambda body) implements Lambda {}

  record Application(Lambda function, Lambda argument) implements Lambda {}

  static Lambda abstraction(List<Variable> xs, Lambda body) {
    return xs.isEmpty()
        ? body
        : new Abstraction(0, xs.get(0), abstraction(xs.subList(1, xs.size()), body));
  }

  default Lambda applyTo(List<? extends Lambda> arguments) {
    Lambda term = this;
    for (Lambda argument : arguments) {
      term = new Application(term, argument);
    }
    return term;
  }

  default boolean mentions(Variable x) {
    if (this instanceof Application m) {
      return m.function().mentions(x) || m.argument().mentions(x);
    }
    return this instanceof Abstraction m ? m.body().mentions(x) : equals(x);
  }

  default Lambda with(Variable x, Lambda replacement) {
    return equals(x) ? replacement : mapParts(part -> part.with(x, replacement));
  }

  default Lambda mapParts(UnaryOperator<Lambda> f) {
    if (this instanceof Application m) {
      return new Application(f.apply(m.function()), f.apply(m.argument()));
    }
    return this instanceof Abstraction m
        ? new Abstraction(m.label(), m.x(), f.apply(m.body()))
        : this;
  }

  /** Definition 4.1. */
  default List<Variable> act() {
    if (this instanceof Abstraction m) {
      return Stream.concat(Stream.of(m.x()), m.body().act().stream()).toList();
    }
    return this instanceof Application m ? m.function().act().stream().skip(1).toList() : List.of();
  }

  /** Definition 4.3. */
  default Lambda labelled() {
    return label(act(), 2);
  }

  private Lambda label(List<Variable> active, int i) {
    if (this instanceof Abstraction m) {
      return new Abstraction(active.contains(m.x()) ? i : 1, m.x(), m.body().label(active, i));
    }
    return this instanceof Application m
        ? new Application(m.function().label(active, i), m.argument().label(m.argument().act(), 3))
        : this;
  }
}
