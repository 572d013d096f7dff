package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the names in scope that fit a hole, by trying each. */
final class HoleFillers {
  private static final int MOST_TRIED = 60;
  private static final int MOST_SHOWN = 10;

  private HoleFillers() {}

  /** {@code definitions} are the typed ones of the same class. */
  static Problem.Holes of(Problem.Holes problem, Trials trials, List<Binder> definitions) {
    List<Problem.Hole> holes = new ArrayList<>();
    for (Problem.Hole hole : problem.holes()) {
      Deque<Binder> scope = new ArrayDeque<>();
      Expr place = find(trials.term(), hole.span(), scope);
      Map<String, Binder> visible = new LinkedHashMap<>();
      Stream.concat(scope.stream(), definitions.stream())
          .forEach(binder -> visible.putIfAbsent(binder.simpleName(), binder));
      visible.remove("_");
      List<String> fitting =
          place == null
              ? List.of()
              : visible.values().stream()
                  .limit(MOST_TRIED)
                  .filter(
                      binder -> fits(trials.replacing(place, new Expr.Var(hole.span(), binder))))
                  .limit(MOST_SHOWN)
                  .map(Binder::simpleName)
                  .toList();
      holes.add(new Problem.Hole(hole.span(), hole.type(), fitting));
    }
    return new Problem.Holes(holes);
  }

  private static boolean fits(@Nullable SystemOutcome outcome) {
    return outcome != null
        && (outcome.problem() == null || outcome.problem() instanceof Problem.Holes);
  }

  /**
   * The hole at this place. The binders around it are left in {@code scope}, the innermost first.
   */
  private static @Nullable Expr find(Expr term, Span place, Deque<Binder> scope) {
    if (term instanceof Expr.Const c
        && c.constant() == Placeholder.Hole.HOLE
        && c.span().equals(place)) {
      return term;
    }
    List<Expr> children = Exprs.children(term);
    for (int i = 0; i < children.size(); i++) {
      List<Binder> bound = Exprs.boundAround(term, i);
      bound.forEach(scope::push);
      Expr found = find(children.get(i), place, scope);
      if (found != null) {
        return found;
      }
      bound.forEach(binder -> scope.pop());
    }
    return null;
  }
}
