package dev.bimorph.backend.passes.conjuncts;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Core;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names whose conjuncts may have different values, each with one variable for each conjunct.
 * Any other name has one value, at however many types it is used.
 */
final class SplitNames {
  /** A variable that holds the value of a name at one of its conjuncts. */
  record Conjunct(Binder variable, Type type) {
    static Conjunct fresh(Binder name, int index, Type type) {
      return new Conjunct(Binder.local(name.simpleName() + (index + 1)), type);
    }

    Core.Variable at(Span span) {
      return new Core.Variable(span, variable, type);
    }
  }

  private final Map<Binder, List<Conjunct>> conjuncts = new HashMap<>();

  boolean isSplit(Binder name) {
    return conjuncts.containsKey(name);
  }

  /** The kernel has shown that there is one. Conjuncts of one type are equally good. */
  Conjunct find(Binder name, Type type) {
    return requireNonNull(conjuncts.get(name)).stream()
        .filter(conjunct -> TypeComparison.isSame(conjunct.type(), type))
        .findFirst()
        .orElseThrow();
  }

  /** A name at one type or at an intersection: the variable for it, or a bundle of those. */
  Core use(Span span, Binder name, Type type) {
    List<Core.Variable> values =
        type.conjuncts().stream().map(conjunct -> find(name, conjunct).at(span)).toList();
    return values.size() == 1 ? values.get(0) : new Core.Bundle(span, values);
  }

  <T> T with(Map<Binder, List<Conjunct>> split, Supplier<T> scope) {
    Map<Binder, @Nullable List<Conjunct>> outer = new HashMap<>();
    split.forEach((name, own) -> outer.put(name, conjuncts.put(name, own)));
    T result = scope.get();
    outer.forEach((name, earlier) -> conjuncts.compute(name, (key, own) -> earlier));
    return result;
  }
}
