package dev.bimorph.backend.lower;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Finds the variables of enclosing routines that each routine needs, itself or through the routines
 * that it calls. They become its first parameters.
 *
 * <pre>
 * before: main(n) = f(1)      f(x) = g(x)         g(y) = y + n
 * after:  main(n) = f(n, 1)   f(n, x) = g(n, x)   g(n, y) = y + n
 * </pre>
 *
 * <p>An instance holds what is known of one routine, and grows until nothing changes.
 */
public final class LambdaLifting {
  /** Upper bounds on the bytecode for a node, and for passing one local on. */
  private static final int NODE_BYTES = 24;

  private static final int CAPTURE_BYTES = 5;
  private static final int PACKED_CAPTURE_BYTES = 12;
  private static final int METHOD_BYTES = 64_000;

  private final BitSet needed = new BitSet();
  private final BitSet own = new BitSet();
  private final Set<LambdaLifting> callers = new LinkedHashSet<>();

  private LambdaLifting() {}

  public static void run(Lowered definition) {
    List<Routine> routines = definition.routines();
    routines.forEach(routine -> routine.isLifted = true);
    Map<Local, Integer> numbers = new LinkedHashMap<>();
    if (routines.size() == 1) {
      return;
    }
    Map<Routine, LambdaLifting> all = new LinkedHashMap<>();
    routines.forEach(routine -> all.put(routine, new LambdaLifting()));
    all.forEach(
        (routine, captures) ->
            captures.scan(
                routine, all, local -> numbers.computeIfAbsent(local, key -> numbers.size())));
    List<Local> locals = List.copyOf(numbers.keySet());
    Deque<LambdaLifting> changed = new ArrayDeque<>(all.values());
    while (!changed.isEmpty()) {
      LambdaLifting callee = changed.remove();
      for (LambdaLifting caller : callee.callers) {
        int before = caller.needed.cardinality();
        caller.needed.or(callee.needed);
        caller.needed.andNot(caller.own);
        if (caller.needed.cardinality() > before) {
          changed.addFirst(caller);
        }
      }
    }
    all.forEach(
        (routine, captures) ->
            routine.captures = captures.needed.stream().mapToObj(locals::get).toList());
  }

  /** Whether a routine is sure to fit a JVM method, with all that it passes on. */
  static boolean fitsAMethod(Routine routine) {
    return bytes(routine.body()) <= METHOD_BYTES;
  }

  private static long bytes(FlatCode code) {
    Routine callee = code.callee();
    long bytes = NODE_BYTES;
    if (callee != null) {
      bytes +=
          (long) callee.captures().size()
              * (callee.isPacked() ? PACKED_CAPTURE_BYTES : 4 * CAPTURE_BYTES);
    }
    for (FlatCode operand : code.operands()) {
      bytes += bytes(operand);
    }
    return bytes;
  }

  private void scan(Routine routine, Map<Routine, LambdaLifting> all, ToIntFunction<Local> number) {
    routine.parameters().forEach(parameter -> own.set(number.applyAsInt(parameter)));
    routine
        .body()
        .forEach(
            code -> {
              LambdaLifting callee = all.get(code.callee());
              if (callee != null) {
                callee.callers.add(this);
              } else if (code.callee() != null) {
                // A lenient twin may call the local routines of an earlier definition.
                code.callee().captures().forEach(local -> needed.set(number.applyAsInt(local)));
              } else if (code.op() instanceof Op.Read read) {
                needed.set(number.applyAsInt(read.local()));
              } else if (code.op() instanceof Op.Bind bind) {
                own.set(number.applyAsInt(bind.local()));
              } else if (code.op() instanceof Op.Catch handler) {
                own.set(number.applyAsInt(handler.local()));
              }
            });
    needed.andNot(own);
  }
}
