package dev.bimorph.language.explain;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Core;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A judgement whose words and premises are worked out only if it is shown.
 *
 * @param schemes the names in scope that have a type of their own; any other has those at which
 *     {@code term} uses it
 */
record LazyJudgement(
    String rule,
    LazyJudgement.@Nullable Scheme schemes,
    Core term,
    Type type,
    Supplier<String> condition,
    Supplier<List<LazyJudgement>> premises) {
  /**
   * A name's scheme, in front of those of the outer names.
   *
   * @param type null if the name has just the types of its uses
   */
  record Scheme(Binder name, Abstraction over, @Nullable Type type, @Nullable Scheme outer) {
    /** Null unless the name has a type of its own. */
    static @Nullable Scheme find(@Nullable Scheme innermost, Binder name) {
      Scheme scheme = innermost;
      while (scheme != null && !scheme.name.equals(name)) {
        scheme = scheme.outer;
      }
      return scheme == null || scheme.type == null ? null : scheme;
    }
  }

  /** The same term at another type, by a rule whose one premise is this step. */
  LazyJudgement then(String nextRule, Type nextType) {
    return new LazyJudgement(nextRule, schemes, term, nextType, () -> "", () -> List.of(this));
  }
}
