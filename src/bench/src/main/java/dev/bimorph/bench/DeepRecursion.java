package dev.bimorph.bench;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;

/** Recursion at several depths, against the same Java on a stack that holds it. */
final class DeepRecursion {
  private static final int MILLION = 1_000_000;

  @Typed(name = "DeepTerms")
  interface Terms {
    Term SUM = term("fun n -> if n == 0 then 0 else n % 7 + SUM (n - 1)");
    Term WITH_JAVA =
        term("fun n -> if n == 0 then 0 else DeepRecursion.step n + WITH_JAVA (n - 1)");
  }

  private DeepRecursion() {}

  static int step(int n) {
    return n % 7;
  }

  private static int sum(int n) {
    return n == 0 ? 0 : n % 7 + sum(n - 1);
  }

  static void run() {
    DeepTerms terms = DeepTerms.INSTANCE;
    for (int depth : new int[] {200, 2_000, 8_000}) {
      Timing.row(
          "recursion " + depth + " deep", () -> terms.sum(depth), "Java", () -> sum(depth), 1.1);
    }
    ExecutorService large =
        Executors.newSingleThreadExecutor(work -> new Thread(null, work, "large", 1L << 30));
    IntSupplier java = () -> CompletableFuture.supplyAsync(() -> sum(MILLION), large).join();
    Timing.row(
        "recursion a million deep", () -> terms.sum(MILLION), "Java on a large stack", java, 5);
    Timing.row(
        "the same with a call of Java at each level",
        () -> terms.withJava(MILLION),
        "the same",
        java,
        5);
    large.shutdown();
  }
}
