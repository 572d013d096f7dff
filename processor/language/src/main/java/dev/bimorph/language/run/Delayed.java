package dev.bimorph.language.run;

import dev.bimorph.Lazy;
import dev.bimorph.Unit;
import dev.bimorph.language.base.limits.Budget;
import org.jspecify.annotations.Nullable;

/** A definition's value or a {@code lazy} one, which is computed when it is first needed, once. */
final class Delayed implements Lazy<Object> {
  /** It reads no argument. */
  final FunctionValue.Closure computation;

  @Nullable Object value;

  /** The budget of the run that is computing it. A run that was stopped leaves its own behind. */
  @Nullable Budget computedUnder;

  Delayed(FunctionValue.Closure computation) {
    this.computation = computation;
  }

  /** For a Java method that wants a {@code Supplier}. */
  @Override
  public Object get() {
    if (value == null) {
      value = computation.apply(Unit.UNIT);
    }
    return value;
  }

  @Override
  public String toString() {
    return "lazy";
  }
}
