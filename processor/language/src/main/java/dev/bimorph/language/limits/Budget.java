package dev.bimorph.language.limits;

/** Counts work in steps rather than time, so that every machine gives the same verdict. */
public final class Budget {
  /** The budget ran out. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exhausted() {
      super(null, null, false, false);
    }
  }

  private final long steps;
  private long spent;

  public Budget(long steps) {
    this.steps = steps;
  }

  public long steps() {
    return steps;
  }

  /** Pays for one node of an immutable type. */
  public void spendOnType() {
    spend(32);
  }

  public void spend(long cost) {
    spent += cost;
    if (spent > steps) {
      throw new Exhausted();
    }
  }
}
