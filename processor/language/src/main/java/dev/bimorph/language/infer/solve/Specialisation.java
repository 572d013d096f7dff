package dev.bimorph.language.infer.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Damiani's {@code <=spc}: one substitution must send each conjunct on the left to some conjunct in
 * the same place on the right. It is a backtracking search.
 */
public final class Specialisation {
  /** Counting further would cost more than a better choice of goal saves. */
  private static final int MANY = 3;

  private record WantedConjunct(int place, int conjunct) {}

  private final List<List<Node>> general;
  private final List<List<Node>> special;
  private final Matcher matcher;
  private final int[][] witness;
  private final List<WantedConjunct> goals = new ArrayList<>();

  private Specialisation(Graph graph, List<List<Node>> general, List<List<Node>> special) {
    this.general = general;
    this.special = special;
    this.matcher = new Matcher(graph);
    this.witness = new int[general.size()][];
  }

  /** For each place and conjunct on the left, the conjunct that it is sent to; null if none do. */
  public static int @Nullable [][] find(
      Graph graph, List<List<Node>> general, List<List<Node>> special) {
    Specialisation search = new Specialisation(graph, general, special);
    return search.takeForcedGoals() && search.solveFrom(0) ? search.witness : null;
  }

  /**
   * Applies the substitution that {@link #find} found, so that a derivation of the left side
   * becomes one of the right. The two sides must share no variable.
   */
  public static void apply(
      Graph graph, List<List<Node>> general, List<List<Node>> special, int[][] witness) {
    for (int place = 0; place < witness.length; place++) {
      for (int i = 0; i < witness[place].length; i++) {
        graph.unify(general.get(place).get(i), special.get(place).get(witness[place][i]));
      }
    }
  }

  private boolean takeForcedGoals() {
    for (int place = general.size() - 1; place >= 0; place--) {
      witness[place] = new int[general.get(place).size()];
      for (int conjunct = witness[place].length - 1; conjunct >= 0; conjunct--) {
        WantedConjunct goal = new WantedConjunct(place, conjunct);
        if (special.get(place).size() > 1) {
          goals.add(goal);
        } else if (!match(goal, 0)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean solveFrom(int next) {
    if (next == goals.size()) {
      return true;
    }
    Collections.swap(goals, next, withFewestCandidates(next));
    WantedConjunct goal = goals.get(next);
    int candidates = special.get(goal.place()).size();
    // A conjunct most often goes to the one in its own position.
    for (int i = 0; i < candidates; i++) {
      int candidate = (goal.conjunct() + i) % candidates;
      int mark = matcher.mark();
      if (match(goal, candidate) && solveFrom(next + 1)) {
        witness[goal.place()][goal.conjunct()] = candidate;
        return true;
      }
      matcher.undo(mark);
    }
    return false;
  }

  private int withFewestCandidates(int from) {
    int best = from;
    int fewest = MANY;
    for (int i = from; i < goals.size() && fewest > 1; i++) {
      int count = countCandidates(goals.get(i), fewest);
      if (count < fewest) {
        best = i;
        fewest = count;
      }
    }
    return best;
  }

  private int countCandidates(WantedConjunct goal, int enough) {
    int count = 0;
    for (int i = 0; i < special.get(goal.place()).size() && count < enough; i++) {
      int mark = matcher.mark();
      count += match(goal, i) ? 1 : 0;
      matcher.undo(mark);
    }
    return count;
  }

  private boolean match(WantedConjunct goal, int candidate) {
    return matcher.match(
        general.get(goal.place()).get(goal.conjunct()), special.get(goal.place()).get(candidate));
  }
}
