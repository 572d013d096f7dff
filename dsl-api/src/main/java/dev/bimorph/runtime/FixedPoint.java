package dev.bimorph.runtime;

import dev.bimorph.EvaluationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code fix} passes to its argument: a function that passes its calls on to the result.
 *
 * <p>In a polymorphic term the result may turn out to be no function. By then this object may stand
 * in a reference or a record for, say, a number. It is a {@link Suspended}, so whoever takes it out
 * fails as {@code fix} did.
 */
final class FixedPoint extends Suspended implements Tail.Step {
  private static final long serialVersionUID = 1L;

  private final String site;
  private transient volatile @Nullable Object function;
  private transient volatile boolean isSettled;

  FixedPoint(String site) {
    super(null);
    this.site = site;
  }

  Object become(Object result) {
    if (!(result instanceof Function) || equals(result)) {
      throw readTooEarly();
    }
    function = result;
    return result;
  }

  /** Says that {@code fix} has ended, in whichever way. */
  void settle() {
    isSettled = true;
  }

  EvaluationException readTooEarly() {
    return Cell.readTooEarly(site, "the argument of fix");
  }

  @Override
  Object read() {
    if (isSettled && function == null) {
      throw readTooEarly();
    }
    return this;
  }

  @Override
  public Object call(Object argument, int depth) {
    Object known = function;
    if (known == null) {
      throw readTooEarly();
    }
    return Tail.forward(known, argument, depth);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
