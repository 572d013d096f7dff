package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.passes.JavaEffects;
import dev.bimorph.backend.passes.PlainRecords;
import dev.bimorph.language.base.graph.Components;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.JavaMember;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the routines that must count their depth, and those that must check it. The runtime's
 * {@code Depth} says what happens then.
 *
 * <pre>
 * before: sum(xs) = if isEmpty(xs) then 0 else log(head xs) + sum(tail xs)
 * after:  sum(xs, depth) = with room: if isEmpty(xs) then 0 else log'(head xs) + sum(tail xs, depth + 144)
 *         log'(x) = on the caller's thread: log(x)
 * </pre>
 *
 * <p>Each cycle of calls has a check: at the start of a routine that recurs by name, or in the call
 * of a function value. A routine that runs Java's code goes back to the caller's thread as a whole,
 * unless it may recur. Then each use of Java becomes a routine of its own, which does.
 */
public final class Recursion {
  private final Routine routine;

  /** All routines of its definition. */
  private final List<Routine> routines;

  private final JavaEffects java;

  private Recursion(Routine routine, Lowered owner, PlainRecords records) {
    this.routine = routine;
    this.routines = owner.routines();
    this.java = new JavaEffects(owner.source().definition().java(), records);
  }

  /** The routines' captures and loops must be known. */
  public static void find(List<Lowered> group, PlainRecords records) {
    Map<Routine, Lowered> owners = new LinkedHashMap<>();
    group.forEach(code -> code.routines().forEach(routine -> owners.put(routine, code)));
    // Each component comes after those that it calls.
    for (List<Routine> component :
        Components.of(
            List.copyOf(owners.keySet()), routine -> calleesOf(routine, owners.keySet()))) {
      mark(component);
      component.forEach(
          routine ->
              new Recursion(routine, requireNonNull(owners.get(routine)), records)
                  .keepJavaOnItsThread());
    }
  }

  /** A value is computed once, so reading it leads into no cycle. */
  private static List<Routine> calleesOf(Routine routine, Set<Routine> group) {
    List<Routine> callees = new ArrayList<>();
    routine
        .body()
        .forEach(
            code -> {
              if (code.op() instanceof Op.Call call
                  && group.contains(call.routine())
                  && !call.routine().isLazy()) {
                callees.add(call.routine());
              }
            });
    return callees;
  }

  private static void mark(List<Routine> component) {
    Set<Routine> members = new HashSet<>(component);
    boolean callsUnknownCode = false;
    boolean needsDepth = false;
    boolean recurs = false;
    for (Routine member : component) {
      List<FlatCode> calls = new ArrayList<>();
      member
          .body()
          .forEach(
              code -> {
                if (code.op() instanceof Op.Call || callsAValue(code)) {
                  calls.add(code);
                }
              });
      for (FlatCode call : calls) {
        Routine callee = call.callee();
        callsUnknownCode |= callee == null || callee.callsUnknownCode;
        needsDepth |= callee == null || callee.needsDepth;
        // Another class checks its calls of what it is given, but would not know whom to blame.
        if (callee != null && callee.isGivenCode && !member.isLazy()) {
          member.guard = Routine.Guard.ROOM;
        }
      }
      if (!member.isLazy() && callsAndWaits(member.body(), members, true)) {
        member.guard = Routine.Guard.ROOM;
        recurs = true;
      }
      needsDepth |= member.hasStep();
    }
    for (Routine member : component) {
      if (!member.isLazy()) {
        member.callsUnknownCode = callsUnknownCode;
        member.mayRecur = recurs || callsUnknownCode;
        member.needsDepth = recurs || needsDepth;
        member.hasDepth = member.needsDepth;
      }
    }
  }

  private static boolean callsAValue(FlatCode code) {
    return TailCalls.isCallOfAValue(code)
        || code.applies(Builtin.FIX)
        || code.applies(Builtin.FORCE);
  }

  /** Whether code calls one of these routines, and has something left to do when that returns. */
  private static boolean callsAndWaits(FlatCode code, Set<Routine> callees, boolean isTail) {
    if (!isTail && code.op() instanceof Op.Call call && callees.contains(call.routine())) {
      return true;
    }
    int firstTail = code.firstTail();
    for (int i = 0; i < code.operands().size(); i++) {
      if (callsAndWaits(code.operand(i), callees, isTail && i >= firstTail)) {
        return true;
      }
    }
    return false;
  }

  private void keepJavaOnItsThread() {
    if (routine.mayRecur) {
      routine.define(withJavaApart(routine.body(), routine.body().line()));
      return;
    }
    routine
        .body()
        .forEach(
            code -> {
              if (javasName(code) != null) {
                routine.guard = Routine.Guard.CALLERS_THREAD;
              }
            });
  }

  private FlatCode withJavaApart(FlatCode code, int outerLine) {
    int line = code.line() != 0 ? code.line() : outerLine;
    List<FlatCode> operands = new ArrayList<>(code.operands());
    operands.replaceAll(operand -> withJavaApart(operand, line));
    String name = javasName(code);
    if (name == null) {
      return operands.equals(code.operands()) ? code : code.with(operands);
    }
    Routine apart =
        Routine.of(
            name,
            operands.stream()
                .map(operand -> operand.op() instanceof Op.Read read ? read.local().name() : "x")
                .toList(),
            operands.stream().map(FlatCode::representation).toList(),
            code.representation(),
            parameters -> code.with(parameters).onLine(line));
    apart.definition = routine.definition;
    apart.isScaffolding = routine.isScaffolding;
    apart.isLifted = true;
    apart.guard = Routine.Guard.CALLERS_THREAD;
    routines.add(apart);
    return code.with(operands).with(new Op.Call(apart), code.representation());
  }

  /**
   * The name of the member that an operation uses, if that must run on the caller's thread; else
   * null.
   */
  private @Nullable String javasName(FlatCode code) {
    JavaMember member = code.javaMember();
    if (member != null) {
      return !java.needsCallersThread(member)
          ? null
          : member.invocation().constructs() ? "new" + member.owner().simpleName() : member.name();
    } else if (code.op() instanceof Op.Component part) {
      String accessor = part.variant().components().get(part.index()).name();
      return java.isImplicit(part.variant().owner(), accessor) ? null : accessor;
    } else if (code.op() instanceof Op.Is test && test.variant().constant() != null) {
      return java.hasInitialiser(test.variant().owner()) ? "is" + test.variant().constant() : null;
    }
    return code.op() instanceof Op.Strict strict
            && strict.constant() instanceof Constant.Operator typed
            && !java.comparesPurely(typed.operand())
        ? "compareTo"
        : null;
  }
}
