package dev.bimorph.bench;

import java.util.Arrays;
import java.util.function.IntSupplier;

/** Warm times within one JVM. The programs take turns, and the best batch of each counts. */
final class Timing {
  private static final long TOTAL_NANOS = 4_000_000_000L;
  private static final long BATCH_NANOS = 5_000_000L;

  /** Keeps the JIT from dropping the work. */
  static volatile int sink;

  private Timing() {}

  /** The milliseconds of one run of each. All must give the same result. */
  static double[] of(String what, IntSupplier... programs) {
    for (IntSupplier program : programs) {
      Main.requireSame(programs[0].getAsInt(), program.getAsInt(), what);
    }
    double[] best = new double[programs.length];
    Arrays.fill(best, Double.MAX_VALUE);
    for (long end = System.nanoTime() + TOTAL_NANOS; System.nanoTime() < end; ) {
      for (int i = 0; i < programs.length; i++) {
        long start = System.nanoTime();
        int runs = 0;
        for (; System.nanoTime() - start < BATCH_NANOS; runs++) {
          sink = programs[i].getAsInt();
        }
        best[i] = Math.min(best[i], (System.nanoTime() - start) / 1e6 / runs);
      }
    }
    return best;
  }

  static void row(String what, IntSupplier ours, String peer, IntSupplier theirs, double target) {
    double[] times = of(what, ours, theirs);
    Main.row(what, times[0], peer, times[1], target);
  }
}
