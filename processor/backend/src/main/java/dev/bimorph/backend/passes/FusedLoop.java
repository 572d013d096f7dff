package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Builds the loop for a pipeline, over a range, a term's list or Java's.
 *
 * @param leadingArguments for each stage, the names of its arguments before the list
 * @param scaffolding collects the functions that are made here, which coverage leaves out
 */
record FusedLoop(
    CoreFactory make,
    ListPipeline pipeline,
    List<List<Core>> leadingArguments,
    Set<Binder> scaffolding) {
  /** The functions that a loop can stand for. */
  static final Set<PreludeFunction> STAGES =
      EnumSet.of(
          PreludeFunction.MAP,
          PreludeFunction.FILTER,
          PreludeFunction.FOLD_LEFT,
          PreludeFunction.SUM,
          PreludeFunction.SUM_ON,
          PreludeFunction.COUNT,
          PreludeFunction.LENGTH,
          PreludeFunction.GROUP_BY,
          PreludeFunction.ANY,
          PreludeFunction.ALL);

  private static final JavaClass EXCEPTION = JavaClass.of(Exception.class);

  /**
   * Puts code into a function of its own, which is scaffolding, and calls that with one argument.
   */
  Core scaffold(String name, Core argument, UnaryOperator<Core> body) {
    Core.Variable parameter = make.name(name, argument.type());
    return make.let(
        "pipeline",
        make.lambda(List.of(parameter), body.apply(parameter)),
        function -> {
          scaffolding.add(function.binder());
          return make.apply(function, argument);
        });
  }

  /** {@code until} is a name. */
  Core overIndexes(Core from, Core until, UnaryOperator<Core> element) {
    Core.Variable index = make.name("i", Type.INT);
    return loop(
        index,
        from,
        make.infix(Builtin.GE, index, until),
        element.apply(index),
        make.infix(Builtin.PLUS, index, make.literal(1)));
  }

  Core overCells(Core list) {
    Core.Variable rest = make.name("rest", list.type());
    return loop(
        rest,
        list,
        make.operation(Builtin.NULL, Type.BOOL, rest),
        make.operation(Builtin.HD, list.type().part(0), rest),
        make.operation(Builtin.TL, list.type(), rest));
  }

  /**
   * The loop; and should it fail, the stages one after the other on {@code list}, which throw the
   * right failure.
   */
  Core orStageByStage(Core loop, Core list) {

    Core staged = list;
    for (int i = 0; i < leadingArguments.size(); i++) {
      staged =
          pipeline
              .stages()
              .get(i)
              .call()
              .with(
                  make,
                  Stream.concat(leadingArguments.get(i).stream(), Stream.of(staged)).toList());
    }
    return new Core.Try(
        make.span(),
        loop,
        List.of(
            new Core.Handler(
                new Form.Try.Catch(make.span(), EXCEPTION), Binder.wildcard(), staged)),
        loop.type());
  }

  private Core loop(Core.Variable cursor, Core start, Core isAtEnd, Core element, Core advanced) {
    ListPipeline.Stage last = pipeline.last();
    Type result = last.call().type();
    boolean accumulates = !last.givesList() && !pipeline.stopsEarly();
    Core initial =
        switch (last.function()) {
          case MAP, FILTER -> make.operation(Builtin.NIL, result);
          case FOLD_LEFT -> leadingArguments.get(leadingArguments.size() - 1).get(1);
          case GROUP_BY ->
              make.call(
                  RuntimeMethod.NO_GROUPS,
                  RuntimeMethod.groups(result.part(0), result.part(1).part(0)));
          case ANY, ALL -> make.literal(last.function() == PreludeFunction.ALL);
          default -> zero(result);
        };
    Core.Variable total = make.name("total", initial.type());
    List<Core.Variable> parameters = accumulates ? List.of(cursor, total) : List.of(cursor);
    Core.Variable self = make.name("loop", Type.arrows(Cores.typesOf(parameters), result));

    scaffolding.add(self.binder());
    Core atEnd =
        last.function() == PreludeFunction.GROUP_BY
            ? make.call(RuntimeMethod.GROUPS_AS_MAP, result, total)
            : accumulates ? total : initial;
    // The JIT unrolls a loop only if it has one way back, so a total is computed before the call.
    Core round =
        make.let(
            "x",
            element,
            x ->
                accumulates
                    ? make.let("next", from(0, x, total), next -> make.apply(self, advanced, next))
                    : from(0, x, make.apply(self, advanced)));
    Binding binding =
        new Binding(
            self.binder(),
            Abstraction.NONE,
            make.lambda(parameters, make.choose(isAtEnd, atEnd, round)));
    Core rec = new Core.Rec(make.span(), new Group(Abstraction.NONE, List.of(binding)), self);
    return accumulates ? make.apply(rec, start, initial) : make.apply(rec, start);
  }

  /**
   * What the stages from one on make of an element. {@code others} is the total of the earlier
   * elements, or the result for the later ones.
   */
  private Core from(int stage, Core x, Core others) {
    if (stage == leadingArguments.size()) {
      return make.operation(Builtin.CONS, others.type(), x, others);
    }
    Supplier<Core> called = () -> make.apply(leadingArguments.get(stage).get(0), x);
    return switch (pipeline.stages().get(stage).function()) {
      case MAP -> make.let("y", called.get(), y -> from(stage + 1, y, others));
      case FILTER -> make.choose(called.get(), from(stage + 1, x, others), others);
      case FOLD_LEFT -> make.apply(leadingArguments.get(stage).get(0), others, x);
      case SUM -> make.infix(Builtin.PLUS, others, x);
      case SUM_ON -> make.infix(Builtin.PLUS, others, called.get());
      case LENGTH -> make.infix(Builtin.PLUS, others, make.literal(1));
      case COUNT ->
          make.choose(called.get(), make.infix(Builtin.PLUS, others, make.literal(1)), others);
      case GROUP_BY ->
          make.call(RuntimeMethod.ADD_TO_GROUP, others.type(), others, called.get(), x);
      case ANY ->
          pipeline.stopsEarly()
              ? make.choose(called.get(), make.literal(true), others)
              : make.choose(others, make.literal(true), called.get());
      case ALL ->
          pipeline.stopsEarly()
              ? make.choose(called.get(), others, make.literal(false))
              : make.choose(others, called.get(), make.literal(false));
      default -> throw new AssertionError(pipeline);
    };
  }

  private Core zero(Type number) {
    return make.literal(
        Map.<Head, Object>of(
                Head.LONG,
                0L,
                Head.DOUBLE,
                0.0,
                Head.BIG_DECIMAL,
                BigDecimal.ZERO,
                Head.BIG_INTEGER,
                BigInteger.ZERO)
            .getOrDefault(number.head(), 0));
  }
}
