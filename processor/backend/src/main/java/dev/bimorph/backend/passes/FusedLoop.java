package dev.bimorph.backend.passes;

import java.lang.Exception;
import java.lang.Object;
import java.lang.String;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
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
record FusedLoop(
    CoreFactory make, ListPipeline pipeline, List<List<Core>> settings, Set<Binder> scaffolding) {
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
    ListPipeline.Kind kind = pipeline.last().kind();
    Type result = pipeline.last().call().type();
    boolean accumulates = !kind.givesList() && !pipeline.stopsEarly();
    Core initial =
        kind == ListPipeline.Kind.FOLD_LEFT
            ? settings.get(settings.size() - 1).get(1)
            : kind == ListPipeline.Kind.GROUP_BY
                ? Members.noGroups(make, result)
                : kind.searches() ? make.literal(kind == ListPipeline.Kind.ALL) : zero(result);
    Core.Variable total = make.name("total", initial.type());
    List<Core.Variable> parameters = accumulates ? List.of(cursor, total) : List.of(cursor);
    Core.Variable self = make.name("loop", Type.arrows(Cores.typesOf(parameters), result));

    scaffolding.add(self.binder());
    Core atEnd =
        kind == ListPipeline.Kind.GROUP_BY
            ? Members.asMap(make, total)
            : accumulates
                ? total
                : kind.givesList() ? make.operation(Builtin.NIL, result) : initial;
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
    if (stage == settings.size()) {
      return make.operation(Builtin.CONS, others.type(), x, others);
    }
    Supplier<Core> called = () -> make.apply(settings.get(stage).get(0), x);
    return switch (pipeline.stages().get(stage).kind()) {
      case MAP -> make.let("y", called.get(), y -> from(stage + 1, y, others));
      case FILTER -> make.choose(called.get(), from(stage + 1, x, others), others);
      case FOLD_LEFT -> make.apply(settings.get(stage).get(0), others, x);
      case SUM -> make.infix(Builtin.PLUS, others, x);
      case SUM_ON -> make.infix(Builtin.PLUS, others, called.get());
      case LENGTH -> make.infix(Builtin.PLUS, others, make.literal(1));
      case COUNT ->
          make.choose(called.get(), make.infix(Builtin.PLUS, others, make.literal(1)), others);
      case GROUP_BY -> Members.grouped(make, others, called.get(), x);
      case ANY ->
          pipeline.stopsEarly()
              ? make.choose(called.get(), make.literal(true), others)
              : make.choose(others, make.literal(true), called.get());
      case ALL ->
          pipeline.stopsEarly()
              ? make.choose(called.get(), others, make.literal(false))
              : make.choose(others, called.get(), make.literal(false));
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
