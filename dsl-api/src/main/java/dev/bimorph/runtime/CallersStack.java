package dev.bimorph.runtime;

/**
 * Hands out the rest of a thread's own stack to a recursion that has passed {@link Depth#LIMIT}, a
 * part of what is left at a time. So only a recursion that would nearly overflow it pays for
 * another thread.
 *
 * <p>Java cannot ask how much is left, so this recurs to find out. That costs about as much as the
 * recursion itself, which is why a thread that recurs again at once trusts its last answer.
 */
final class CallersStack {
  /**
   * With less than this left, the recursion moves to a helper. So the largest frames still leave a
   * third of it for the Java methods that the term calls, and for the JVM's linking.
   */
  private static final int RESERVE = 192 * 1024;

  private static final int MOST_AT_FIRST = 1024 * 1024;
  private static final int MOST_LATER = 256 * 1024;

  /** How long an answer is trusted: Java's own code may fill the stack between two calls. */
  private static final long FRESH_NANOS = 5_000_000;

  /** The least that a call of {@link #probe} takes, however it is compiled. */
  private static final int PROBE_BYTES = 144;

  private static final ThreadLocal<CallersStack> OF_THREAD =
      ThreadLocal.withInitial(CallersStack::new);

  private final long[] ballast = new long[16];

  /** How many calls of {@link #run} have not returned yet. */
  private int extensions;

  private long measuredAt = System.nanoTime() - FRESH_NANOS;
  private int leftAtFirst;

  /** Whether the innermost extension is known to be the last that fits. */
  private boolean isFull;

  private int probed;

  private CallersStack() {}

  static Object extend(String definition, Depth.Call call) {
    return OF_THREAD.get().run(definition, call);
  }

  private Object run(String definition, Depth.Call call) {
    int left = left();
    if (left < RESERVE) {
      isFull = extensions > 0;
      return HelperThread.goOn(definition, call);
    }
    extensions++;
    try {
      return Depth.make(call, left / Depth.MARGIN);
    } finally {
      extensions--;
      isFull = false;
    }
  }

  private int left() {
    if (extensions > 0) {
      return isFull ? 0 : measure(MOST_LATER);
    }
    long now = System.nanoTime();
    if (now - measuredAt >= FRESH_NANOS) {
      measuredAt = now;
      leftAtFirst = measure(MOST_AT_FIRST);
    }
    return leftAtFirst;
  }

  /** The bytes of stack that are sure to be left, up to {@code most}. */
  private int measure(int most) {
    probed = 0;
    ballast[0] = probe(most);
    return probed;
  }

  /**
   * Its frame must hold sixteen numbers, since they are needed after the call, which changes the
   * array.
   */
  @SuppressWarnings("MultiVariableDeclaration")
  private long probe(int most) {
    long[] v = ballast;
    long a = v[0], b = v[1], c = v[2], d = v[3], e = v[4], f = v[5], g = v[6], h = v[7];
    long i = v[8], j = v[9], k = v[10], l = v[11], m = v[12], n = v[13], o = v[14], p = v[15];
    probed += PROBE_BYTES;
    v[most % v.length]++;
    try {
      long rest = probed < most ? probe(most) : 0;
      rest = (((((((rest ^ a) + b) ^ c) + d) ^ e) + f) ^ g) + h;
      return (((((((rest ^ i) + j) ^ k) + l) ^ m) + n) ^ o) + p;
    } catch (StackOverflowError end) {
      return 0; // Returning is far quicker than unwinding.
    }
  }
}
