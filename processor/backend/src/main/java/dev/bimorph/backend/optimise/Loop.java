package dev.bimorph.backend.optimise;

import dev.bimorph.language.core.Abstraction;
import dev.bimorph.language.core.Binding;
import dev.bimorph.language.core.Core;
import dev.bimorph.language.core.Cores;
import dev.bimorph.language.core.Group;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Constant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The loop for a pipeline, over any kind of source.
 *
 * @param settings for each stage, the names of its arguments before the list
 */
record Loop(Make make, Pipeline pipeline, List<List<Core>> settings, Set<Binder> scaffolding) {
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
  Core inOrder(Core loop, Core list) {

    Core staged = list;
    for (int i = 0; i < settings.size(); i++) {
      staged =
          pipeline
              .stages()
              .get(i)
              .call()
              .again()
              .apply(make, Stream.concat(settings.get(i).stream(), Stream.of(staged)).toList());
    }
    return new Core.Try(
        make.span(),
        loop,
        List.of(
            new Core.Handler(
                new Constant.Try.Catch(make.span(), EXCEPTION), Binder.wildcard(), staged)),
        loop.type());
  }

  private Core loop(Core.Variable cursor, Core start, Core isAtEnd, Core element, Core advanced) {
    Pipeline.Kind kind = pipeline.last().kind();
    Type result = pipeline.last().call().type();
    boolean accumulates = !kind.givesList() && !kind.stopsEarly();
    Core initial =
        kind == Pipeline.Kind.FOLD_LEFT
            ? settings.get(settings.size() - 1).get(1)
            : kind == Pipeline.Kind.GROUP_BY ? Members.noGroups(make, result) : zero(result);
    Core.Variable total = make.name("total", initial.type());
    List<Core.Variable> parameters = accumulates ? List.of(cursor, total) : List.of(cursor);
    Core.Variable self = make.name("loop", Type.arrows(Cores.typesOf(parameters), result));

    scaffolding.add(self.binder());
    Core atEnd =
        kind == Pipeline.Kind.GROUP_BY
            ? Members.asMap(make, total)
            : accumulates
                ? total
                : kind.givesList()
                    ? make.operation(Builtin.NIL, result)
                    : make.literal(kind == Pipeline.Kind.ALL);
    Core round =
        make.let(
            "x",
            element,
            x ->
                make.let(
                    "next",
                    advanced,
                    next ->
                        from(
                            0,
                            x,
                            total,
                            sum ->
                                accumulates
                                    ? make.apply(self, next, sum)
                                    : make.apply(self, next))));
    Binding binding =
        new Binding(
            self.binder(),
            Abstraction.NONE,
            make.lambda(parameters, make.choose(isAtEnd, atEnd, round)));
    Core rec = new Core.Rec(make.span(), new Group(Abstraction.NONE, List.of(binding)), self);
    return accumulates ? make.apply(rec, start, initial) : make.apply(rec, start);
  }

  /**
   * What the stages from one on do with an element. {@code goOn} is the next round, with a total.
   */
  private Core from(int stage, Core x, Core total, UnaryOperator<Core> goOn) {
    if (stage == settings.size()) {
      return make.operation(Builtin.CONS, pipeline.last().call().type(), x, goOn.apply(total));
    }
    Supplier<Core> called = () -> make.apply(settings.get(stage).get(0), x);
    return switch (pipeline.stages().get(stage).kind()) {
      case MAP -> make.let("y", called.get(), y -> from(stage + 1, y, total, goOn));
      case FILTER -> make.choose(called.get(), from(stage + 1, x, total, goOn), goOn.apply(total));
      case FOLD_LEFT -> goOn.apply(make.apply(settings.get(stage).get(0), total, x));
      case SUM -> goOn.apply(make.infix(Builtin.PLUS, total, x));
      case SUM_ON -> goOn.apply(make.infix(Builtin.PLUS, total, called.get()));
      case LENGTH -> goOn.apply(make.infix(Builtin.PLUS, total, make.literal(1)));
      case COUNT ->
          goOn.apply(
              make.choose(called.get(), make.infix(Builtin.PLUS, total, make.literal(1)), total));
      case GROUP_BY -> goOn.apply(Members.grouped(make, total, called.get(), x));
      case ANY -> make.choose(called.get(), make.literal(true), goOn.apply(total));
      case ALL -> make.choose(called.get(), goOn.apply(total), make.literal(false));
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
