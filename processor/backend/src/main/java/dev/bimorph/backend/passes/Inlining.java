package dev.bimorph.backend.passes;

import java.lang.Math;
import java.lang.String;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the prelude's smallest functions out where they are called, so that their arguments are
 * called directly and their numbers stay unboxed. A user's own are static methods, which the JIT
 * inlines, and which keep their frames in a stack trace.
 */
final class Inlining {
  /** A function's body, for the names of its arguments. */
  private interface Body {
    Core of(CoreFactory make, List<Core> x);
  }

  private static final Map<String, Body> BODIES =
      Map.of(
          "ID", (make, x) -> x.get(0),
          "COMPOSE", (make, x) -> make.apply(x.get(0), make.apply(x.get(1), x.get(2))),
          "FLIP", (make, x) -> make.apply(x.get(0), x.get(2), x.get(1)),
          "CURRY", (make, x) -> make.apply(x.get(0), make.pair(x.get(1), x.get(2))),
          "UNCURRY",
              (make, x) -> make.apply(x.get(0), make.side(x.get(1), 0), make.side(x.get(1), 1)),
          "SWAP", (make, x) -> make.pair(make.side(x.get(0), 1), make.side(x.get(0), 0)),
          "MAP_FIRST",
              (make, x) ->
                  make.pair(make.apply(x.get(0), make.side(x.get(1), 0)), make.side(x.get(1), 1)),
          "MAP_SECOND",
              (make, x) ->
                  make.pair(make.side(x.get(1), 0), make.apply(x.get(0), make.side(x.get(1), 1))));

  /** On whole numbers these are the methods of {@code Math}. */
  private static final Set<String> EXTREMES = Set.of("MIN", "MAX");

  private final PreludeCalls prelude;

  Inlining(PreludeCalls prelude) {
    this.prelude = prelude;
  }

  Core rewrite(Core term) {
    PreludeCalls.Call call = prelude.callOf(term);
    Body body =
        call == null
            ? null
            : EXTREMES.contains(call.field()) ? extreme(call) : BODIES.get(call.field());
    if (call == null || body == null) {
      return Cores.mapChildren(term, this::rewrite);
    }
    CoreFactory make = new CoreFactory(term.span());
    return make.letAll(
        "argument",
        call.arguments().stream().map(this::rewrite).toList(),
        names -> body.of(make, names));
  }

  private static @Nullable Body extreme(PreludeCalls.Call call) {
    if (!call.type().is(Head.INT) && !call.type().is(Head.LONG)) {
      return null;
    }
    JavaSlot number =
        new JavaSlot(ErasedType.primitive(call.type().head().name()), Crossing.Same.VALUE);
    return (make, x) ->
        Members.call(
            make,
            JavaClass.of(Math.class),
            call.field().toLowerCase(Locale.ROOT),
            List.of(number, number),
            number,
            call.type(),
            x.get(0),
            x.get(1));
  }
}
