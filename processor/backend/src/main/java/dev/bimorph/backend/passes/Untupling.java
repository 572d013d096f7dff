package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Passes a tuple's parts one by one to a recursive function that takes it apart at once. The JIT
 * removes many pairs, but none that goes round a loop.
 *
 * <pre>
 * before: rec f (i, n) = ... f (i + 1, n) ...
 * after:  fun p -> (rec f i n = ... f (i + 1) n ...) (fst p) (snd p)
 * </pre>
 */
public final class Untupling implements Optimisation {
  private static final int MOST_PARTS = 8;

  private final boolean isImperative;

  public Untupling(boolean isImperative) {
    this.isImperative = isImperative;
  }

  @Override
  public boolean appliesTo(Core subterm) {
    return subterm instanceof Core.Rec rec && widthOf(rec) > 1;
  }

  @Override
  public Core rewrite(Core term) {
    Core inner = Cores.mapChildren(term, this::rewrite);
    int width = inner instanceof Core.Rec rec ? widthOf(rec) : 0;
    return width > 1
        ? new Untupled(((Core.Rec) inner).binding().binder(), width).of((Core.Rec) inner)
        : inner;
  }

  /**
   * The parts that every call writes out and every arm takes apart; fewer than two if the rewrite
   * does not apply.
   */
  private int widthOf(Core.Rec rec) {
    Binding binding = rec.binding();
    if (!(binding.definition() instanceof Core.Lambda lambda)
        || !lambda.parameterType().is(Head.PRODUCT)
        || !lambda.type().isSimple()
        || lambda.type().has(Type.Feature.CYCLE)
        || rec.type().has(Type.Feature.CYCLE)
        || !rec.type().isSimple()
        || (isImperative && isPolymorphic(rec))
        || !binding.over().needs().isEmpty()
        || !rec.group().shared().needs().isEmpty()
        || !(lambda.body() instanceof Core.Match match)
        || !(match.scrutinee() instanceof Core.Variable whole)
        || !whole.binder().equals(lambda.parameter())) {
      return 0;
    }
    List<Integer> widths =
        new ArrayList<>(
            List.of(
                MOST_PARTS,
                widthOf(lambda.parameterType()),
                rec.type().is(Head.ARROW) ? widthOf(rec.type().part(0)) : 0));
    match.arms().forEach(arm -> widths.add(widthOf(arm.pattern().pattern())));
    Set<Core> called = Collections.newSetFromMap(new IdentityHashMap<>());
    called.add(whole);
    Cores.forEach(
        match,
        part -> {
          if (part instanceof Core.Application call
              && call.function() instanceof Core.Variable name
              && name.binder().equals(binding.binder())) {
            called.add(name);
            widths.add(
                name.type().isSimple() ? partsOf(call.arguments().get(0), MOST_PARTS).size() : 0);
          } else if (part instanceof Core.Variable use
              && !called.contains(use)
              && (use.binder().equals(binding.binder())
                  || use.binder().equals(lambda.parameter()))) {
            widths.add(0);
          } else if (part instanceof Core.Variable use && !use.needs().isEmpty()) {
            widths.add(0);
          }
        });
    return Collections.min(widths);
  }

  private static boolean isPolymorphic(Core.Rec rec) {
    return !rec.group().shared().around(rec.binding().over()).variables().isEmpty();
  }

  private static int widthOf(Pattern pattern) {
    return pattern instanceof Pattern.Wildcard
        ? MOST_PARTS
        : pattern instanceof Pattern.Data data && data.constructor() == Builtin.PAIR
            ? 1 + widthOf(data.parts().get(1))
            : 1;
  }

  private static int widthOf(Type tuple) {
    return tuple.is(Head.PRODUCT) ? 1 + widthOf(tuple.part(1)) : 1;
  }

  private static List<Core> partsOf(Core tuple, int most) {
    return most > 1 && tuple instanceof Core.Operation pair && pair.constant() == Builtin.PAIR
        ? Stream.concat(
                Stream.of(pair.operands().get(0)),
                partsOf(pair.operands().get(1), most - 1).stream())
            .toList()
        : List.of(tuple);
  }

  /** Rewrites one function, whose tuple has {@code width} parts. */
  private record Untupled(Binder function, int width) {
    private List<Type> typesOfParts(Type tuple) {
      List<Type> parts = new ArrayList<>();
      Type rest = tuple;
      for (; parts.size() < width - 1; rest = rest.part(1)) {
        parts.add(rest.part(0));
      }
      parts.add(rest);
      return parts;
    }

    private Core.Variable curried(Core.Variable name) {
      return new Core.Variable(
          name.span(),
          function,
          Type.arrows(typesOfParts(name.type().part(0)), name.type().part(1)));
    }

    Core of(Core.Rec rec) {
      Core.Lambda lambda = (Core.Lambda) rec.binding().definition();
      Core.Match match = (Core.Match) calls(lambda.body());
      CoreFactory make = new CoreFactory(match.scrutinee().span());
      List<Core.Variable> parts = new ArrayList<>();
      for (Type type : typesOfParts(lambda.parameterType())) {
        parts.add(make.name(nameOfPart(parts.size(), match), type));
      }
      Core tuple = parts.get(width - 1);
      for (int i = width - 2; i >= 0; i--) {
        tuple = make.pair(parts.get(i), tuple);
      }
      Core definition =
          make.lambda(parts, new Core.Match(match.span(), tuple, match.arms(), match.type()));
      Core loop =
          new Core.Rec(
              rec.span(),
              new Group(rec.group().shared(), List.of(rec.binding().with(definition))),
              curried(rec.result()));

      Core.Variable whole = make.name("tuple", rec.type().part(0));
      List<Core> arguments = new ArrayList<>();
      Core rest = whole;
      for (; arguments.size() < width - 1; rest = make.side(rest, 1)) {
        arguments.add(make.side(rest, 0));
      }
      arguments.add(rest);
      UnaryOperator<Core> taking =
          callee -> make.lambda(List.of(whole), make.apply(callee, arguments.toArray(Core[]::new)));
      // A polymorphic loop must stand outside the lambda, whose parameter has its type variables.
      // But a
      // `let` is no value, which is why such a loop stays as it is under the value restriction.
      return isPolymorphic(rec)
          ? make.let(function.simpleName(), loop, taking::apply)
          : taking.apply(loop);
    }

    /** What the first arm that names a part calls it, so that a debugger shows that name. */
    private String nameOfPart(int index, Core.Match match) {
      for (Core.Arm arm : match.arms()) {
        Pattern part = arm.pattern().pattern();
        for (int i = 0; i <= index && i < width - 1 && part instanceof Pattern.Data pair; i++) {
          part = pair.parts().get(i < index ? 1 : 0);
        }
        if (part instanceof Pattern.Name name) {
          return name.binder().simpleName();
        }
      }
      return "part";
    }

    private Core calls(Core term) {
      Core inner = Cores.mapChildren(term, this::calls);
      if (inner instanceof Core.Application call
          && call.function() instanceof Core.Variable name
          && name.binder().equals(function)) {
        return new Core.Application(
            call.span(),
            curried(name),
            Stream.concat(
                    partsOf(call.arguments().get(0), width).stream(),
                    call.arguments().stream().skip(1))
                .toList(),
            call.type());
      }
      return inner;
    }
  }
}
