package dev.bimorph.language.api;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.syntax.definition.Library;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * What becomes of a problem such as {@code a -> b <= a list -> b; b = int}. A solution is a
 * substitution after which each equation holds, and each right side is an instance of its left
 * side. With one inequation that is always decided; with more it is undecidable, so the budget may
 * run out.
 */
public sealed interface SemiUnification {
  /** What the solver did, as it wrote it down. */
  List<String> steps();

  /**
   * The most general solution.
   *
   * @param substitution the type of each of the problem's variables that it changes; new variables
   *     are {@code t1}, {@code t2} and so on
   * @param instances each inequation under it, with the further substitution that takes its left
   *     side to its right
   * @param steps what the solver did
   */
  record Solved(
      Map<String, String> substitution, List<String> instances, @Override List<String> steps)
      implements SemiUnification {}

  /**
   * There is no solution.
   *
   * @param reason the clash or the cycle
   * @param steps what the solver did
   */
  record Unsolvable(String reason, @Override List<String> steps) implements SemiUnification {}

  /**
   * The budget ran out.
   *
   * @param steps what the solver did first
   */
  record Undecided(@Override List<String> steps) implements SemiUnification {}

  /**
   * Solves a problem in the standard scope, under the default budget.
   *
   * @throws InvalidTextException if it cannot be read
   */
  static SemiUnification solve(String problem) {
    return solve(problem, Scope.standard(), Inference.DEFAULT_BUDGET);
  }

  /**
   * Solves a problem whose types may name the classes of a scope, in at most so many steps.
   *
   * @throws InvalidTextException if it cannot be read
   * @throws IllegalArgumentException unless there is at least one step
   * @throws CancellationException if the thread is interrupted
   */
  static SemiUnification solve(String problem, Scope scope, long budget) {
    if (budget < 1) {
      throw new IllegalArgumentException("The budget cannot be " + budget + ".");
    }
    SourceFile file = CallerTexts.type(problem);
    PosedProblem posed =
        CallerTexts.read(
            file,
            scope,
            () -> PosedProblem.read(file, scope.definitionsFor(new Library()).world()));
    return scope.run(
        Integer.MAX_VALUE,
        () -> posed.solve(new Budget(budget, () -> Thread.currentThread().isInterrupted())));
  }
}
