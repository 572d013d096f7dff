package dev.bimorph.language.base.limits;

import java.util.function.BooleanSupplier;

/** Counts work in steps rather than time, so that every machine gives the same verdict. */
public final class Budget {
  /** The budget ran out. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Whoever asked no longer wants the answer. No pass catches it. */
  public static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Cancelled() {
      super(null, null, false, false);
    }
  }

  private static final long STEPS_BETWEEN_CHECKPOINTS = 20_000;

  private final long steps;
  private final BooleanSupplier isCancelled;
  private long spent;
  private long checkpoint;

  public Budget(long steps) {
    this(steps, () -> false);
  }

  /** {@code isCancelled} is asked now and then while steps are spent. */
  public Budget(long steps, BooleanSupplier isCancelled) {
    this.steps = steps;
    this.isCancelled = isCancelled;
  }

  /** Another budget, which is cancelled with this one. */
  public Budget renewed(long otherSteps) {
    return new Budget(otherSteps, isCancelled);
  }

  public long steps() {
    return steps;
  }

  public long spent() {
    return spent;
  }

  /** Pays for one node of an immutable type. */
  public void spendOnType() {
    spend(32);
  }

  public void spend(long cost) {
    spent += cost;
    if (spent > checkpoint) {
      passCheckpoint();
    }
  }

  private void passCheckpoint() {
    if (spent > steps) {
      throw new Exhausted();
    } else if (isCancelled.getAsBoolean()) {
      throw new Cancelled();
    }
    checkpoint = Math.min(steps, spent + STEPS_BETWEEN_CHECKPOINTS);
  }
}
