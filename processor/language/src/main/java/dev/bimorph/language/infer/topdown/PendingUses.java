package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names in {@link Mycroft} whose types are not final, and one inequation for each use of them.
 * A group can be solved as soon as it ends, unless it uses a name that was waiting before it began.
 */
final class PendingUses {
  /** {@code age} orders the names by when they were bound. */
  private record Waiting(Node type, int fixedLevel, int age) {}

  /** The state at the start of a definition or a group. */
  record Mark(int inequations, int age, int oldestUsed) {}

  private final Graph graph;
  private final Map<Binder, Waiting> waiting = new HashMap<>();
  private final List<Inequation> inequations = new ArrayList<>();
  private int nextAge;
  private int oldestUsed = Integer.MAX_VALUE;

  PendingUses(Graph graph) {
    this.graph = graph;
  }

  /**
   * From here on each use of the name asks for an instance that leaves {@code fixedLevel} alone.
   */
  void suspend(Binder name, Node type, int fixedLevel) {
    waiting.put(name, new Waiting(type, fixedLevel, nextAge++));
  }

  /** The type of one more use, or null if the name is not waiting. */
  @Nullable Node use(Expr.Var e) {
    Waiting name = waiting.get(e.binder());
    if (name == null) {
      return null;
    }
    Node u = graph.variable();
    Inequation.Side side = new Inequation.Side(name.type(), u, e.binder().toString(), e.span());
    inequations.add(new Inequation(List.of(side), name.fixedLevel(), List.of()));
    oldestUsed = Math.min(oldestUsed, name.age());
    return u;
  }

  Runnable droppingLaterUses() {
    Mark mark = new Mark(inequations.size(), nextAge, oldestUsed);
    return () -> {
      inequations.subList(mark.inequations(), inequations.size()).clear();
      waiting.values().removeIf(name -> name.age() >= mark.age());
      oldestUsed = mark.oldestUsed();
    };
  }

  int count() {
    return inequations.size();
  }

  Mark beginGroup() {
    Mark mark = new Mark(inequations.size(), nextAge, oldestUsed);
    oldestUsed = Integer.MAX_VALUE;
    return mark;
  }

  /** Solves the group's inequations if it can, and returns whether its types are now final. */
  boolean endGroup(Mark mark, List<Expr.Binding> group) {
    boolean isSelfContained = oldestUsed >= mark.age();
    if (isSelfContained) {
      List<Inequation> own = inequations.subList(mark.inequations(), inequations.size());
      Failures.solveOrGiveUp(graph, own, group.get(0).definition().span());
      own.clear();
      group.forEach(member -> waiting.remove(member.binder()));
    }
    oldestUsed = Math.min(oldestUsed, mark.oldestUsed());
    return isSelfContained;
  }
}
