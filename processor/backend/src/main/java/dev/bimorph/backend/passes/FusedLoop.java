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
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds the loop for a pipeline, over a range, a term's list or Java's.
 *
 * @param leadingArguments for each stage, the names of its arguments before the list
 * @param scaffolding collects the functions and the handler that are made here, which coverage
 *     leaves out
 * @param inside null unless it is the inner loop of a {@code flatMap}
 */
record FusedLoop(
    CoreFactory make,
    ListPipeline pipeline,
    List<List<Core>> leadingArguments,
    Set<Binder> scaffolding,
    @Nullable Inside inside) {
  /** An inner loop runs the stages from one on, and goes on with the outer loop's total. */
  record Inside(int stage, Core total) {}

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
          PreludeFunction.TAKE,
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

  /** One loop for a term's own list, and another for Java's. {@code walk} is a name. */
  Core overWalk(Core walk) {
    Type element = walk.type().part(0);
    Core indexed =
        make.let(
            "items",
            make.call(RuntimeMethod.ITEMS, RuntimeMethod.items(element), walk),
            items ->
                make.let(
                    "size",
                    make.call(RuntimeMethod.ITEM_COUNT, Type.INT, items),
                    size ->
                        overIndexes(
                            make.literal(0),
                            size,
                            index -> make.call(RuntimeMethod.ITEM, element, items, index))));
    return make.choose(
        make.call(RuntimeMethod.IS_LINKED, Type.BOOL, walk), overCells(linked(walk)), indexed);
  }

  Core linked(Core walk) {
    return make.call(RuntimeMethod.LINKED, Type.of(Head.LIST, walk.type().part(0)), walk);
  }

  /**
   * The loop; and should it fail, the stages one after the other on {@code list}, which throw the
   * right failure.
   */
  Core orStageByStage(Core loop, Core list) {
    Core staged = list;
    for (int i = 0; i < leadingArguments.size(); i++) {
      ListPipeline.Stage stage = pipeline.stages().get(i);
      List<Core> arguments = new ArrayList<>(leadingArguments.get(i));
      if (stage.nests() && !arguments.get(0).type().part(1).is(Head.LIST)) {
        Core.Variable x = make.name("x", arguments.get(0).type().part(0));
        arguments.set(0, make.lambda(List.of(x), linked(make.apply(arguments.get(0), x))));
      }
      arguments.add(staged);
      staged = stage.call().with(make, arguments);
    }
    Binder failure = Binder.local("retryStageByStage");
    scaffolding.add(failure);
    return new Core.Try(
        make.span(),
        loop,
        List.of(new Core.Handler(new Form.Try.Catch(make.span(), EXCEPTION), failure, staged)),
        loop.type());
  }

  private Core loop(Core.Variable cursor, Core start, Core isAtEnd, Core element, Core advanced) {
    ListPipeline.Stage last = pipeline.last();
    Core initial = inside == null ? initial() : inside.total();
    Type result = inside == null ? last.call().type() : initial.type();
    boolean accumulates = !last.givesList() && !pipeline.stopsEarly();
    Core.Variable total = make.name(last.takes() ? "wanted" : "total", initial.type());
    List<Core.Variable> parameters =
        accumulates || last.takes() ? List.of(cursor, total) : List.of(cursor);
    Core.Variable self = make.name("loop", Type.arrows(Cores.typesOf(parameters), result));
    scaffolding.add(self.binder());
    int first = inside == null ? 0 : inside.stage();
    Core body;
    if (accumulates) {
      // The JIT unrolls a loop only if it has one way back, so a total is computed before the call.
      UnaryOperator<Core> round =
          x -> make.let("next", from(first, x, total), next -> make.apply(self, advanced, next));
      boolean endsGroups = inside == null && last.function() == PreludeFunction.GROUP_BY;
      Core atEnd = endsGroups ? make.call(RuntimeMethod.GROUPS_AS_MAP, result, total) : total;
      body = make.choose(isAtEnd, atEnd, make.let("x", element, round::apply));
    } else if (last.takes()) {
      Core isFull = make.infix(Builtin.LE, total, make.literal(0));
      body =
          make.choose(
              make.choose(isFull, make.literal(true), isAtEnd),
              make.operation(Builtin.NIL, result),
              make.let("x", element, x -> from(first, x, make.apply(self, advanced, total))));
    } else {
      body =
          make.choose(
              isAtEnd,
              initial,
              make.let("x", element, x -> from(first, x, make.apply(self, advanced))));
    }
    Binding binding = new Binding(self.binder(), Abstraction.NONE, make.lambda(parameters, body));
    Core rec = new Core.Rec(make.span(), new Group(Abstraction.NONE, List.of(binding)), self);
    return parameters.size() > 1 ? make.apply(rec, start, initial) : make.apply(rec, start);
  }

  /** The result for an empty list; or for {@code take}, how many elements it wants. */
  private Core initial() {
    ListPipeline.Stage last = pipeline.last();
    Type result = last.call().type();
    List<Core> arguments = leadingArguments.get(leadingArguments.size() - 1);
    return switch (last.function()) {
      case MAP, FILTER -> make.operation(Builtin.NIL, result);
      case FOLD_LEFT -> arguments.get(1);
      case TAKE -> arguments.get(0);
      case GROUP_BY ->
          make.call(
              RuntimeMethod.NO_GROUPS,
              RuntimeMethod.groups(result.part(0), result.part(1).part(0)));
      case ANY, ALL -> make.literal(last.function() == PreludeFunction.ALL);
      default -> zero(result);
    };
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
      case FLAT_MAP -> {
        FusedLoop inner =
            new FusedLoop(
                make, pipeline, leadingArguments, scaffolding, new Inside(stage + 1, others));
        Core list = called.get();
        yield make.let(
            "inner", list, list.type().is(Head.LIST) ? inner::overCells : inner::overWalk);
      }
      case TAKE -> {
        Core.Application again = (Core.Application) others;
        Core fewer = make.infix(Builtin.MINUS, again.arguments().get(1), make.literal(1));
        yield from(stage + 1, x, make.apply(again.function(), again.arguments().get(0), fewer));
      }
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
