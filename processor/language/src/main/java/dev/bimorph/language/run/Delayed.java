package dev.bimorph.language.run;

import dev.bimorph.language.base.limits.Budget;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first needed, once. */
final class Delayed {
  /** It takes no argument. */
  final FunctionValue.Closure computation;

  @Nullable Object value;

  /** The budget of the run that is computing it. A run that was stopped leaves its own behind. */
  @Nullable Budget computedUnder;

  Delayed(FunctionValue.Closure computation) {
    this.computation = computation;
  }
}
