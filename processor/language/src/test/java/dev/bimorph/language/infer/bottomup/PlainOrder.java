package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.infer.rank2.PlainType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Damiani's {@code <=spc}, Definition 3, by trying every choice of conjuncts. */
final class PlainOrder {
  private record Goal(PlainType conjunct, Set<PlainType> candidates) {}

  private PlainOrder() {}

  static boolean holds(PlainPair general, PlainPair special) {
    if (!general.a().keySet().equals(special.a().keySet())) {
      return false;
    } else if (general.w().size() < special.w().size()) {
      return (general.u().isVariable() || isArrow(general))
          && holds(general.withOneMoreParameter(), special);
    } else if (general.w().size() > special.w().size()) {
      return isArrow(special) && holds(general, special.withOneMoreParameter());
    }
    List<Goal> goals = new ArrayList<>(List.of(new Goal(general.u(), Set.of(special.u()))));
    general.a().forEach((x, set) -> set.forEach(c -> goals.add(new Goal(c, special.a().get(x)))));
    for (int i = 0; i < general.w().size(); i++) {
      for (PlainType conjunct : general.w().get(i)) {
        goals.add(new Goal(conjunct, special.w().get(i)));
      }
    }
    return solvable(goals, Map.of());
  }

  private static boolean isArrow(PlainPair pair) {
    return pair.u().head().equals(Head.ARROW);
  }

  private static boolean solvable(List<Goal> goals, Map<PlainType, PlainType> s) {
    Optional<Goal> tightest = goals.stream().min(Comparator.comparing(g -> ways(g, s).size()));
    if (tightest.isEmpty()) {
      return true;
    }
    List<Goal> rest = new ArrayList<>(goals);
    rest.remove(tightest.get());
    return ways(tightest.get(), s).stream().anyMatch(larger -> solvable(rest, larger));
  }

  private static List<Map<PlainType, PlainType>> ways(Goal goal, Map<PlainType, PlainType> s) {
    List<Map<PlainType, PlainType>> ways = new ArrayList<>();
    for (PlainType candidate : goal.candidates()) {
      Map<PlainType, PlainType> larger = new HashMap<>(s);
      if (matches(goal.conjunct(), candidate, larger)) {
        ways.add(larger);
      }
    }
    return ways;
  }

  private static boolean matches(PlainType from, PlainType to, Map<PlainType, PlainType> s) {
    return from.isVariable()
        ? s.computeIfAbsent(from, unused -> to).equals(to)
        : from.head().equals(to.head())
            && IntStream.range(0, from.parts().size())
                .allMatch(i -> matches(from.part(i), to.part(i), s));
  }
}
