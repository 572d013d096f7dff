package dev.bimorph.language.testing;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Equality up to renaming, the order of conjuncts, unfolding, and where positive quantifiers stand.
 */
public final class SameType {
  private SameType() {}

  public static boolean holds(String first, String second) {
    Typing a = Typer.typing(first);
    Typing b = Typer.typing(second);
    return a.free().equals(b.free())
        && search(List.of(List.of(prenex(a.type()), prenex(b.type()))), Set.of());
  }

  /** The same, but each quantifier other than the outermost must stand where the other's does. */
  public static boolean holdsInPlace(String first, String second) {
    Typing a = Typer.typing(first);
    Typing b = Typer.typing(second);
    return a.free().equals(b.free()) && search(List.of(List.of(a.type(), b.type())), Set.of());
  }

  private static Type prenex(Type type) {
    return Quantifiers.isRank1(type)
        ? Quantifiers.prenex(type, new Budget(Limits.DEFAULT_BUDGET)::spendOnType)
        : type;
  }

  /**
   * {@code assumed} holds the pairs of nodes, variables included, that are taken to be the same.
   */
  private static boolean search(List<List<Type>> goals, Set<List<Type>> assumed) {
    if (goals.isEmpty()) {
      return true;
    }
    List<Type> goal = goals.get(0);
    Type a = goal.get(0);
    Type b = goal.get(1);
    List<List<Type>> rest = goals.subList(1, goals.size());
    if (assumed.contains(goal)) {
      return search(rest, assumed);
    } else if (!a.is(b.head())
        || a.parts().size() != b.parts().size()
        || (a.is(Head.VARIABLE)
            && assumed.stream().anyMatch(pair -> pair.get(0).equals(a) || pair.get(1).equals(b)))) {
      return false;
    }
    Set<List<Type>> more = new HashSet<>(assumed);
    more.add(goal);
    for (List<Type> parts : orders(b)) {
      List<List<Type>> next = new ArrayList<>(rest);
      IntStream.range(0, parts.size()).forEach(i -> next.add(List.of(a.part(i), parts.get(i))));
      if (search(next, more)) {
        return true;
      }
    }
    return false;
  }

  /** Neither conjuncts nor the variables of one quantifier have an order. */
  private static List<List<Type>> orders(Type type) {
    if (type.is(Head.FORALL)) {
      return permutations(type.bound()).stream()
          .map(bound -> Stream.concat(bound.stream(), Stream.of(type.body())).toList())
          .toList();
    }
    return type.is(Head.INTERSECTION) ? permutations(type.parts()) : List.of(type.parts());
  }

  private static List<List<Type>> permutations(List<Type> types) {
    List<List<Type>> all = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      List<Type> others = new ArrayList<>(types);
      Type first = others.remove(i);
      permutations(others)
          .forEach(rest -> all.add(Stream.concat(Stream.of(first), rest.stream()).toList()));
    }
    return types.isEmpty() ? List.of(List.of()) : all;
  }
}
