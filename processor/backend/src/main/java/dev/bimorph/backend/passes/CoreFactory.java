package dev.bimorph.backend.passes;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Builds nodes of the core at simple types. They all get one span, and so one line in a stack
 * trace.
 */
record CoreFactory(Span span) {
  Core.Variable name(String name, Type type) {
    return new Core.Variable(span, Binder.local(name), type);
  }

  Core let(String name, Core value, Function<Core.Variable, Core> body) {
    Core.Variable bound = name(name, value.type());
    return new Core.Let(
        span, new Binding(bound.binder(), Abstraction.NONE, value), body.apply(bound));
  }

  /**
   * Evaluates terms in order, and goes on with a name for each. A general version at its types
   * stands for itself, so that it is called directly.
   */
  Core letAll(String name, List<Core> values, Function<List<Core>, Core> body) {
    if (values.isEmpty()) {
      return body.apply(List.of());
    }
    Function<Core, Core> others =
        first ->
            letAll(
                name,
                values.subList(1, values.size()),
                rest -> body.apply(Stream.concat(Stream.of(first), rest.stream()).toList()));
    return GeneralVersions.isAtTypes(values.get(0))
        ? others.apply(values.get(0))
        : let(name, values.get(0), others::apply);
  }

  Core lambda(List<Core.Variable> parameters, Core body) {
    Core function = body;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      function =
          new Core.Lambda(
              span,
              parameters.get(i).binder(),
              function,
              Type.arrow(parameters.get(i).type(), function.type()));
    }
    return function;
  }

  Core apply(Core function, Core... arguments) {
    return new Core.Application(
        span, function, List.of(arguments), function.type().after(arguments.length));
  }

  Core operation(Constant constant, Type type, Core... operands) {
    return new Core.Operation(span, span, constant, List.of(operands), type);
  }

  /** An operator at the type of its operands. */
  Core infix(Builtin operator, Core left, Core right) {
    Constant constant =
        left.type().is(Head.INT) ? operator : new Constant.Operator(operator, left.type());
    return operation(constant, operator.isComparison() ? Type.BOOL : left.type(), left, right);
  }

  Core literal(Object value) {
    Constant.Literal literal = new Constant.Literal(value);
    return operation(literal, Type.of(literal.head()));
  }

  Core choose(Core condition, Core then, Core otherwise) {
    return new Core.If(span, condition, then, otherwise, then.type());
  }

  Core pair(Core first, Core second) {
    return operation(
        Builtin.PAIR, Type.of(Head.PRODUCT, first.type(), second.type()), first, second);
  }

  Core side(Core pair, int index) {
    return operation(index == 0 ? Builtin.FST : Builtin.SND, pair.type().part(index), pair);
  }

  /**
   * The kernel refuses the call unless the operands and {@code result} fit the method's own type.
   */
  Core call(RuntimeMethod method, Type result, Core... operands) {
    return operation(method.constant(), result, operands);
  }
}
