package dev.bimorph.language.run;

import dev.bimorph.Either;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.runtime.ConsList;
import dev.bimorph.runtime.Ops;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Compiles patterns to tests. */
record Patterns(JavaCalls java, NameDemands demands, ToIntFunction<Binder> slotOf, Site site) {
  PatternTest of(Pattern pattern) {
    if (pattern instanceof Pattern.Wildcard) {
      return (value, slots) -> true;
    } else if (pattern instanceof Pattern.Name name) {
      int slot = slotOf.applyAsInt(name.binder());
      return (value, slots) -> {
        slots[slot] = value;
        return true;
      };
    } else if (pattern instanceof Pattern.Value written) {
      Object literal = written.literal().value();
      return (value, slots) -> Equalities.hold(value, literal, Evaluator.of(slots), site);
    } else if (pattern instanceof Pattern.Foreign record) {
      return record(record);
    }
    List<PatternTest> parts = pattern.parts().stream().map(this::of).toList();
    if (pattern instanceof Pattern.Data data) {
      return data(data.constructor(), parts);
    }
    // The first alternative that fits decides, and so does the first side of an `as` that does not.
    boolean decisive = pattern instanceof Pattern.Or;
    return (value, slots) -> {
      for (PatternTest part : parts) {
        if (part.passes(value, slots) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  private static PatternTest data(Builtin constructor, List<PatternTest> parts) {
    if (parts.isEmpty()) {
      return constructor == Builtin.NIL
          ? (value, slots) -> ((List<?>) value).isEmpty()
          : (value, slots) -> ((Optional<?>) value).isEmpty();
    }
    PatternTest first = parts.get(0);
    PatternTest last = parts.get(parts.size() - 1);
    return switch (constructor) {
      case CONS ->
          (value, slots) -> {
            ConsList list = ConsList.from(value);
            return !list.isEmpty()
                && first.passes(list.head(), slots)
                && last.passes(list.tail(), slots);
          };
      case PAIR ->
          (value, slots) ->
              first.passes(Ops.first(value), slots) && last.passes(Ops.second(value), slots);
      case INL ->
          (value, slots) -> value instanceof Either.Left && first.passes(Ops.left(value), slots);
      case INR ->
          (value, slots) -> value instanceof Either.Right && first.passes(Ops.right(value), slots);
      case SOME ->
          (value, slots) ->
              value instanceof Optional<?> some
                  && some.isPresent()
                  && first.passes(Ops.content(some.get()), slots);
      default -> throw new AssertionError(constructor);
    };
  }

  /** A component that nothing looks at is not read, so it may be null. */
  private PatternTest record(Pattern.Foreign pattern) {
    Predicate<Object> isOfForm = java.formTest(pattern.deconstructor(), site);
    List<PatternTest> components = new ArrayList<>();
    for (int i = 0; i < pattern.parts().size(); i++) {
      Pattern part = pattern.parts().get(i);
      if (!(part instanceof Pattern.Wildcard)) {
        Demand demand =
            part instanceof Pattern.Name name ? demands.of(name.binder()) : Demand.WHOLE;
        Conversion component = java.component(pattern.deconstructor(), i, demand, site);
        PatternTest test = of(part);
        components.add(
            (value, slots) -> test.passes(component.of(value, Evaluator.of(slots)), slots));
      }
    }
    PatternTest[] tests = components.toArray(new PatternTest[0]);
    return (value, slots) -> {
      boolean fits = isOfForm.test(value);
      for (int i = 0; fits && i < tests.length; i++) {
        fits = tests[i].passes(value, slots);
      }
      return fits;
    };
  }
}
