package library;

/** Counts how often a part of a term runs. */
public final class Meter {
  private static int ticks;

  private Meter() {}

  public static int tick(int value) {
    ticks++;
    return value;
  }

  /** The number of ticks since the last reading. */
  public static int read() {
    int result = ticks;
    ticks = 0;
    return result;
  }
}
