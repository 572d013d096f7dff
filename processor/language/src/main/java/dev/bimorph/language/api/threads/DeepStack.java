package dev.bimorph.language.api.threads;

import dev.bimorph.language.base.limits.Limits;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/**
 * Runs the recursive passes on a thread of their own. Its stack is only reserved until it is used,
 * and holds any term and type within {@link Limits}.
 */
public final class DeepStack {
  private static final long BYTES = 1L << 30;

  /** On a deep thread, the tasks that the thread which waits for it will run. */
  private static final ThreadLocal<Executor> CALLER = ThreadLocal.withInitial(() -> Runnable::run);

  private DeepStack() {}

  public static void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /**
   * Waits for the work, and meanwhile runs what it hands to {@link #onCallersThread}. An interrupt
   * is passed on, and the caller stays interrupted.
   */
  public static <T> T call(Supplier<T> work) {
    BlockingQueue<Runnable> forCaller = new LinkedBlockingQueue<>();
    CompletableFuture<T> task = new CompletableFuture<>();
    Runnable workAndWakeCaller =
        () -> {
          CALLER.set(forCaller::add);
          task.completeAsync(work, Runnable::run);
          forCaller.add(() -> {});
        };
    Thread deep = new Thread(null, workAndWakeCaller, "bimorph", BYTES);
    deep.start();
    boolean wasInterrupted = false;
    while (!task.isDone()) {
      try {
        forCaller.take().run();
      } catch (InterruptedException interrupt) {
        wasInterrupted = true;
        deep.interrupt();
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
    return outcomeOf(task);
  }

  /**
   * Hands a task back to the compiler's own thread. Eclipse's builder holds the workspace's lock
   * there, so writing a file from any other thread would wait for ever.
   */
  public static void onCallersThread(Runnable task) {
    outcomeOf(CompletableFuture.runAsync(task, CALLER.get()).thenApply(done -> true));
  }

  private static <T> T outcomeOf(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException wrapper) {
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
    }
  }
}
