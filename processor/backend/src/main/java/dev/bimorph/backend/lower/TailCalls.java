package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.graph.Components;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Marks the routines whose tail calls would otherwise use stack without bound. A call under {@code
 * ::} counts as one, since the list can be built from its front.
 *
 * <pre>
 * before: map(f, xs) = if isEmpty(xs) then [] else f(head xs) :: map(f, tail xs)
 * after:  while (true) { if (isEmpty(xs)) return result.finish(); result.add(f(head xs)); xs = tail xs; }
 * </pre>
 *
 * <p>Routines in a cycle of tail calls form a {@linkplain Routine.Loop loop}. A routine is
 * <em>open-ended</em> if it may end in a call of a function value. Any other chain of tail calls is
 * finite, and stays plain calls.
 */
public final class TailCalls {
  private final List<Routine> callees = new ArrayList<>();
  private final List<Routine> underCons = new ArrayList<>();

  private TailCalls() {}

  public static void find(List<Lowered> group) {
    List<Routine> routines = group.stream().flatMap(code -> code.routines().stream()).toList();
    Map<Routine, TailCalls> all = new HashMap<>();
    for (Routine routine : routines) {
      all.put(routine, new TailCalls());
    }
    for (Routine routine : routines) {
      requireNonNull(all.get(routine)).scan(routine.body(), false, all.keySet());
    }
    // Each component comes after those that it calls.
    for (List<Routine> component :
        Components.of(routines, routine -> requireNonNull(all.get(routine)).callees)) {
      Set<Routine> members = new HashSet<>(component);
      boolean loops = false;
      boolean buildsList = false;
      boolean isOpenEnded = false;
      for (Routine member : component) {
        TailCalls calls = requireNonNull(all.get(member));
        loops |= !Collections.disjoint(members, calls.callees);
        buildsList |= !Collections.disjoint(members, calls.underCons);
        isOpenEnded |= !member.isLazy() && isOpenEnded(member.body());
      }
      Routine.Loop loop = loops ? new Routine.Loop(members, buildsList) : null;
      for (Routine member : component) {
        member.loop = loop;
        member.isOpenEnded = isOpenEnded;
      }
    }
  }

  /**
   * Whether code may end in a call of a function value or of a method of an object, itself or
   * through others.
   */
  public static boolean isOpenEnded(FlatCode code) {
    if (isCallOfAValue(code) || (code.op() instanceof Op.Call call && call.routine().isOpenEnded)) {
      return true;
    }
    for (FlatCode tail : code.applies(Builtin.CONS) ? List.<FlatCode>of() : code.tails()) {
      if (isOpenEnded(tail)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it applies a function value, or selects what may be an object's method. */
  public static boolean isCallOfAValue(FlatCode code) {
    return code.op() == Op.Basic.INVOKE
        || (code.op() instanceof Op.Strict strict && strict.constant() instanceof Form.Select);
  }

  private void scan(FlatCode code, boolean consed, Set<Routine> group) {
    if (code.op() instanceof Op.Call call
        && group.contains(call.routine())
        && !call.routine().isLazy()) {
      callees.add(call.routine());
      if (consed) {
        underCons.add(call.routine());
      }
    }
    for (FlatCode tail : code.tails()) {
      scan(tail, consed || code.applies(Builtin.CONS), group);
    }
  }
}
