package dev.bimorph.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets the thread that called a term and a {@link HelperThread} take turns. Only one of them runs
 * at a time, and each sees all that the other has written, so together they behave as one thread.
 */
final class Handover {
  /**
   * Most turns are shorter than waking a thread, so the other waits for a while before it sleeps.
   */
  private static final int SPINS = 64;

  private static final int YIELDS = 256;

  final Thread caller = Thread.currentThread();
  private @Nullable Thread helper;
  private volatile boolean isCallersTurn;

  /** What the caller is to do next; null once the helper has finished. */
  private @Nullable Supplier<Object> request;

  private @Nullable Object result;
  private @Nullable Throwable failure;

  /** On the caller's thread: has a helper do the work, and does what that asks for meanwhile. */
  Object run(Executor helpers, Supplier<Object> work) {
    helpers.execute(
        () -> {
          helper = Thread.currentThread();
          perform(work);
          request = null;
          pass(true);
        });
    for (await(true); request != null; await(true)) {
      perform(request);
      pass(false);
    }
    return outcome();
  }

  /** On the helper's thread: has the caller do the work. */
  Object askCaller(Supplier<Object> work) {
    request = work;
    pass(true);
    await(false);
    return outcome();
  }

  /** On the helper's thread: sleeps while another helper takes its place to do the work. */
  Object passOn(Executor helpers, Supplier<Object> work) {
    try {
      return new Handover()
          .run(
              helpers,
              () -> {
                helper = Thread.currentThread();
                return work.get();
              });
    } finally {
      helper = Thread.currentThread();
    }
  }

  private void perform(Supplier<Object> work) {
    try {
      result = work.get();
      failure = null;
    } catch (Throwable thrown) {
      failure = thrown;
    }
  }

  @SuppressWarnings("NullAway") // Java's null passes through, where no term reads it.
  private Object outcome() {
    if (failure != null) {
      throw Failures.<RuntimeException>undeclared(failure);
    }
    return result;
  }

  private void pass(boolean toCaller) {
    isCallersTurn = toCaller;
    LockSupport.unpark(toCaller ? caller : helper);
  }

  /** An interrupt is kept for Java's code to see, as it is while any other term runs. */
  @SuppressWarnings("ThreadPriorityCheck")
  private void await(boolean callersTurn) {
    boolean wasInterrupted = false;
    for (int round = 0; isCallersTurn != callersTurn; round++) {
      if (round < SPINS) {
        Thread.onSpinWait();
      } else if (round < SPINS + YIELDS) {
        Thread.yield();
      } else {
        wasInterrupted |= Thread.interrupted();
        LockSupport.park(this);
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
