package dev.bimorph.runtime;

/**
 * Lets recursion go as deep as its data, whatever the thread's stack.
 *
 * <p>Generated code passes on a {@code depth}: an estimate of the bytes of stack that its calls
 * have taken. Below {@link #LIMIT}, which any thread has to spare, that is all that happens. Past
 * it, a recursive call goes through {@link #deeper}, which finds it more room: first the rest of
 * the caller's own stack, and then that of a {@link HelperThread}. While a term is {@linkplain
 * #isAway away} on that thread, it hands all of Java's code back to the caller's, which has the
 * locks and the thread-locals.
 */
public final class Depth {
  /**
   * A stack of 256 KB must hold this in frames of twice their estimate, the JVM's own 100 KB, and
   * the 64 KB that it can take to link the first call past the limit.
   */
  public static final int LIMIT = 32 * 1024;

  /**
   * The bytes of stack that are set aside for each byte of the estimate. The JIT's first tier makes
   * frames of up to twice their estimate, depending on what it inlines.
   */
  static final int MARGIN = 3;

  /**
   * What a term may take of the caller's stack when it is handed back there, which is nearly full.
   */
  private static final int ROOM_ON_RETURN = 8 * 1024;

  /**
   * A call that is still to be made, at a depth that is not known yet. It may return a {@link
   * Jump}.
   */
  @FunctionalInterface
  public interface Call {
    Object make(int depth);
  }

  private Depth() {}

  /**
   * Makes a call that has passed the limit.
   *
   * @param definition is blamed if the recursion never ends
   */
  public static Object deeper(String definition, Call call) {
    return Thread.currentThread() instanceof HelperThread helper
        ? helper.extend(definition, call)
        : CallersStack.extend(definition, call);
  }

  /**
   * The same for a term's own function with all its arguments. It saves generated code a lambda.
   */
  public static Object applyDeeper(String definition, Object function, Object... arguments) {
    return deeper(
        definition,
        depth -> {
          Object value = function;
          for (Object argument : arguments) {
            value = ((Fn) value).call(argument, depth);
          }
          return value;
        });
  }

  /** Whether this is not the thread that called the term. */
  public static boolean isAway() {
    return Thread.currentThread() instanceof HelperThread;
  }

  /** The thread that called the term. */
  public static Thread caller() {
    Thread current = Thread.currentThread();
    return current instanceof HelperThread helper ? helper.handover().caller : current;
  }

  /** Makes a call on the thread that called the term, and waits for it. */
  public static Object onCallersThread(Call call) {
    return Thread.currentThread() instanceof HelperThread helper
        ? helper.handover().askCaller(() -> make(call, ROOM_ON_RETURN))
        : make(call, LIMIT);
  }

  /** Makes a call, and all the tail calls that it ends in, with so many bytes up to the limit. */
  static Object make(Call call, int room) {
    int depth = Tail.firstOfChain(LIMIT - room);
    return Jump.land(call.make(depth), depth);
  }

  /**
   * Whether this thread must leave a value's methods to the caller's, since they may be anybody's
   * code.
   */
  static boolean isOutOfReach(Object value) {
    if (!isAway() || value instanceof ConsList || value instanceof Enum) {
      return false;
    }
    String name = value.getClass().getName();
    return !(name.startsWith("java.lang.")
        || name.startsWith("java.math.")
        || name.startsWith("java.time.")
        || name.startsWith("java.util.ImmutableCollections")
        || name.equals("java.util.ArrayList"));
  }
}
