package dev.bimorph.backend.passes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the prelude's smallest functions out where they are called, so that their arguments are
 * called directly and their numbers stay unboxed. A user's own are static methods, which the JIT
 * inlines, and which keep their frames in a stack trace.
 *
 * <pre>
 * before: flip f a b
 * after:  let f' = f in let a' = a in let b' = b in f' b' a'
 * </pre>
 */
public final class Inlining implements Optimisation {
  /** A function's body, for the names of its arguments. */
  private interface Body {
    Core of(CoreFactory make, List<Core> x);
  }

  private final PreludeCalls prelude;
  private final Function<PreludeCalls.Call, @Nullable Body> bodies;

  private Inlining(PreludeCalls prelude, Function<PreludeCalls.Call, @Nullable Body> bodies) {
    this.prelude = prelude;
    this.bodies = bodies;
  }

  public static Inlining ofCombinators(PreludeCalls prelude) {
    return new Inlining(prelude, Inlining::combinator);
  }

  /**
   * {@code length}, {@code nth}, {@code first} and {@code take} become calls that read a Java list
   * in place.
   */
  public static Inlining ofIndexing(PreludeCalls prelude) {
    return new Inlining(prelude, Inlining::indexing);
  }

  @Override
  public boolean appliesTo(Core subterm) {
    return bodyFor(prelude.callOf(subterm)) != null;
  }

  @Override
  public Core rewrite(Core term) {
    PreludeCalls.Call call = prelude.callOf(term);
    Body body = bodyFor(call);
    if (call == null || body == null) {
      return Cores.mapChildren(term, this::rewrite);
    }
    CoreFactory make = new CoreFactory(term.span());
    return make.letAll(
        "argument",
        call.arguments().stream().map(this::rewrite).toList(),
        names -> body.of(make, names));
  }

  private @Nullable Body bodyFor(PreludeCalls.@Nullable Call call) {
    return call == null || call.function() == null ? null : bodies.apply(call);
  }

  private static @Nullable Body combinator(PreludeCalls.Call call) {
    return switch (requireNonNull(call.function())) {
      case ID -> (make, x) -> x.get(0);
      case COMPOSE -> (make, x) -> make.apply(x.get(0), make.apply(x.get(1), x.get(2)));
      case FLIP -> (make, x) -> make.apply(x.get(0), x.get(2), x.get(1));
      case CURRY -> (make, x) -> make.apply(x.get(0), make.pair(x.get(1), x.get(2)));
      case UNCURRY ->
          (make, x) -> make.apply(x.get(0), make.side(x.get(1), 0), make.side(x.get(1), 1));
      case SWAP -> (make, x) -> make.pair(make.side(x.get(0), 1), make.side(x.get(0), 0));
      case MAP_FIRST ->
          (make, x) ->
              make.pair(make.apply(x.get(0), make.side(x.get(1), 0)), make.side(x.get(1), 1));
      case MAP_SECOND ->
          (make, x) ->
              make.pair(make.side(x.get(1), 0), make.apply(x.get(0), make.side(x.get(1), 1)));
      case MIN -> onWholeNumbers(call.type(), RuntimeMethod.MIN_INT, RuntimeMethod.MIN_LONG);
      case MAX -> onWholeNumbers(call.type(), RuntimeMethod.MAX_INT, RuntimeMethod.MAX_LONG);
      default -> null;
    };
  }

  private static @Nullable Body onWholeNumbers(
      Type type, RuntimeMethod onInts, RuntimeMethod onLongs) {
    return type.is(Head.INT) || type.is(Head.LONG)
        ? (make, x) -> make.call(type.is(Head.INT) ? onInts : onLongs, type, x.get(0), x.get(1))
        : null;
  }

  /** For an index that is out of range, the prelude's own {@code nth} throws its failure. */
  private static @Nullable Body indexing(PreludeCalls.Call call) {
    return switch (requireNonNull(call.function())) {
      case LENGTH -> (make, x) -> make.call(RuntimeMethod.LENGTH, Type.INT, x.get(0));
      case TAKE ->
          call.last().type().part(0).nodes().stream().anyMatch(Inlining::needsConverting)
              ? null
              : (make, x) -> make.call(RuntimeMethod.TAKE, call.type(), x.get(1), x.get(0));
      case FIRST ->
          (make, x) ->
              make.choose(
                  make.operation(Builtin.NULL, Type.BOOL, x.get(0)),
                  make.operation(Builtin.NONE, call.type()),
                  make.operation(
                      Builtin.SOME,
                      call.type(),
                      make.operation(Builtin.HD, call.type().part(0), x.get(0))));
      case NTH ->
          (make, x) ->
              make.choose(
                  make.call(RuntimeMethod.HAS_INDEX, Type.BOOL, x.get(1), x.get(0)),
                  make.call(RuntimeMethod.ELEMENT, call.type(), x.get(1), x.get(0)),
                  call.with(make, List.of(x.get(0), make.operation(Builtin.NIL, x.get(1).type()))));
      default -> null;
    };
  }

  /** An inner list of Java's must be copied before the term keeps it. */
  private static boolean needsConverting(Type element) {
    return element.is(Head.LIST);
  }
}
