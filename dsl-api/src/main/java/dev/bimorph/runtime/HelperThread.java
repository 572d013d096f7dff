package dev.bimorph.runtime;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A thread with a large stack, on which a recursion goes on once the caller's is full. Only the
 * part of that stack that is used takes memory, and only until the thread has been idle for a
 * second. Linux refuses a stack that is larger than the machine's memory, so the deepest recursions
 * take several helpers, each of which waits for the next.
 */
final class HelperThread extends Thread {
  private static final int EXTENSION_BYTES = 1024 * 1024;

  /** A recursion that needs more is taken to be endless. */
  private static final int MOST_EXTENSIONS = 2048;

  private static final int EXTENSIONS_OF_ONE = 256;
  private static final long STACK_BYTES = (long) Depth.MARGIN * EXTENSIONS_OF_ONE * EXTENSION_BYTES;

  private static final class Pool {
    static final Executor THREADS =
        new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), HelperThread::new);
  }

  private @Nullable Handover handover;
  private int extensions;
  private int fullAt;
  private String blamed = "";

  private HelperThread(Runnable work) {
    super(null, work, "bimorph-deep-recursion", STACK_BYTES, false);
    setDaemon(true);
  }

  /** Makes a call on a helper thread, and serves that thread until the call has returned. */
  static Object goOn(String definition, Depth.Call call) {
    Handover turns = new Handover();
    return turns.run(Pool.THREADS, () -> takeOver(turns, 0, definition, call));
  }

  /** The helpers before this one hold {@code earlier} extensions. */
  private static Object takeOver(Handover turns, int earlier, String definition, Depth.Call call) {
    HelperThread helper = (HelperThread) Thread.currentThread();
    helper.handover = turns;
    helper.blamed = definition;
    helper.extensions = earlier;
    helper.fullAt = earlier + EXTENSIONS_OF_ONE;
    try {
      return helper.extend(definition, call);
    } finally {
      helper.handover = null;
    }
  }

  Handover handover() {
    return requireNonNull(handover);
  }

  Object extend(String definition, Depth.Call call) {
    // No function of the prelude is endless by itself.
    if (!definition.startsWith("Prelude.") && !definition.equals(Tail.UNNAMED)) {
      blamed = definition;
    }
    if (extensions == MOST_EXTENSIONS) {
      throw new StackOverflowError(blamed + " recurs without end, or millions of levels deep");
    } else if (extensions == fullAt) {
      return handover().passOn(Pool.THREADS, () -> takeOver(handover(), fullAt, blamed, call));
    }
    extensions++;
    try {
      // The sizes differ, so that they do not all run out in the same function of a cycle.
      return Depth.make(call, EXTENSION_BYTES - 16 * extensions);
    } finally {
      extensions--;
    }
  }
}
