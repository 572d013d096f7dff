package dev.bimorph.language.api.threads;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Keeps a run within what its steps do not bound: its memory, and the time that Java's own methods
 * take. The run has a thread of its own, so that the caller can go on without it.
 */
public final class Supervisor {
  /** It holds the compiler on the deepest term, and some thousands of nested callbacks. */
  private static final long STACK_BYTES = 64L << 20;

  private static final long MOST_BYTES = 512L << 20;

  /** A run as short as this has not filled the heap, whatever other threads have done meanwhile. */
  private static final long FEW_STEPS = 500_000;

  private static final long LEAST_SECONDS_IN_JAVA = 5;
  private static final long STEPS_PER_SECOND_IN_JAVA = 20_000_000;
  private static final long TICK_MILLIS = 20;

  /** Starting a thread takes longer than most runs. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(null, task, "bimorph run", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  /**
   * A run.
   *
   * @param isInJava whether it is inside a method of Java's, where it counts no steps
   */
  public record Job(
      Function<Budget, String> work,
      long steps,
      BooleanSupplier isCancelled,
      BooleanSupplier isInJava) {}

  /** Java's methods have taken too long. One that is still running is left to end by itself. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final long seconds;

    private OutOfTime(long seconds) {
      super(null, null, false, false);
      this.seconds = seconds;
    }
  }

  private final Job job;
  private final Budget budget;
  private volatile boolean isStopped;

  /** What the rest of the JVM holds, at most. */
  private long othersBytes = usedBytes();

  private Supervisor(Job job) {
    this.job = job;
    this.budget = new Budget(job.steps, this::mustStop);
  }

  /** Throws what the work throws, {@link OutOfTime}, or the budget's {@code Cancelled}. */
  public static String run(Job job) {
    try {
      return new Supervisor(job).run();
    } catch (OutOfMemoryError full) {
      System.gc(); // Or the next run would take this one's garbage for the others' share.
      throw full;
    }
  }

  private String run() {
    FutureTask<String> task = new FutureTask<>(() -> job.work.apply(budget));
    THREADS.execute(task);
    long seconds = Math.max(LEAST_SECONDS_IN_JAVA, job.steps / STEPS_PER_SECOND_IN_JAVA);
    try {
      for (long inJava = 0; inJava / 1000 < seconds && !job.isCancelled.getAsBoolean(); ) {
        try {
          return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          inJava += job.isInJava.getAsBoolean() ? TICK_MILLIS : 0;
        }
      }
      isStopped = true;
      awaitEnd(task);
    } catch (InterruptedException interrupt) {
      isStopped = true;
      Thread.currentThread().interrupt();
    } catch (ExecutionException wrapper) {
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(wrapper.getCause());
    }

    throw Thread.currentThread().isInterrupted() || job.isCancelled.getAsBoolean()
        ? new Budget.Cancelled()
        : new OutOfTime(seconds);
  }

  /**
   * The next run of a session should not begin beside this one, unless Java's method will not end.
   */
  private static void awaitEnd(FutureTask<String> task) throws InterruptedException {
    try {
      task.get(10 * TICK_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException stopped) {
      // Either way it has no value.
    }
  }

  /** The run asks this now and then. Only a collection tells its data from its garbage. */
  private boolean mustStop() {
    othersBytes = Math.min(othersBytes, usedBytes());
    long allowed = Math.min(MOST_BYTES, (Runtime.getRuntime().maxMemory() - othersBytes) / 3 * 2);
    if (budget.spent() > FEW_STEPS && usedBytes() - othersBytes > allowed + allowed / 4) {
      System.gc();
      if (usedBytes() - othersBytes > allowed) {
        throw new OutOfMemoryError();
      }
    }
    return isStopped;
  }

  private static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
