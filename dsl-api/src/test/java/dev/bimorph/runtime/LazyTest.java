package dev.bimorph.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LazyTest {
  private static final Executor NEW_THREAD = task -> new Thread(task).start();

  /** As generated code does it. */
  private static Object value(Lazy lazy, Supplier<Object> body) {
    if (!lazy.isSet()) {
      synchronized (lazy.lock()) {
        if (lazy.claim()) {
          try {
            return lazy.set(body.get());
          } finally {
            lazy.release();
          }
        }
      }
    }
    return lazy.get();
  }

  @Test
  void valuesThatNeedEachOtherFailOnTwoThreadsAsOnOne() {
    List<Lazy> cycle = List.of(new Lazy("A at A.java:1"), new Lazy("B at A.java:2"));
    CountDownLatch bothBegun = new CountDownLatch(2);
    List<CompletableFuture<Object>> results =
        List.of(
            CompletableFuture.supplyAsync(() -> needing(cycle, 0, bothBegun), NEW_THREAD),
            CompletableFuture.supplyAsync(() -> needing(cycle, 1, bothBegun), NEW_THREAD));

    for (CompletableFuture<Object> result : results) {
      assertThat(assertThrows(ExecutionException.class, () -> result.get(1, TimeUnit.MINUTES)))
          .hasMessageThat()
          .contains("was read before it had a value");
    }
  }

  private static Object needing(List<Lazy> cycle, int index, CountDownLatch bothBegun) {
    return value(
        cycle.get(index),
        () -> {
          bothBegun.countDown();
          while (bothBegun.getCount() > 0) {
            Thread.onSpinWait();
          }
          return needing(cycle, 1 - index, bothBegun);
        });
  }
}
