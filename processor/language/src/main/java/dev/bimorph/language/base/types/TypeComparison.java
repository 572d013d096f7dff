package dev.bimorph.language.base.types;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Compares two typings whose variables have nothing to do with each other. Conjuncts are sets. */
public final class TypeComparison {
  private record Pair(Type general, Type specific) {}

  private final boolean isRenaming;
  private final Budget budget = new Budget(Limits.DEFAULT_BUDGET);

  /** The variables that quantifiers inside the specific type bind. */
  private final Set<Type> bound = new HashSet<>();

  private TypeComparison(boolean isRenaming) {
    this.isRenaming = isRenaming;
  }

  /**
   * Whether they differ only in the names of variables, and in the order of conjuncts and of the
   * variables of a quantifier.
   */
  public static boolean isRenaming(Typing one, Typing other) {
    return new TypeComparison(true).compare(one, other);
  }

  /**
   * Whether simple types for the variables of {@code general} give {@code specific}, but for
   * further conjuncts of its parameters. A quantifier of rank 1 may stand anywhere.
   */
  public static boolean isInstance(Typing specific, Typing general) {
    return new TypeComparison(false).compare(general, specific);
  }

  /** Whether two simple types unfold to the same tree, with the very same variables. */
  public static boolean isSame(Type one, Type other) {
    return new TypeComparison(true).isSame(one, other, new HashSet<>());
  }

  private boolean compare(Typing general, Typing specific) {
    return general.free().equals(specific.free())
        && matches(
            new ArrayDeque<>(
                List.of(new Pair(prepared(general.type()), prepared(specific.type())))),
            new HashMap<>(),
            new HashSet<>());
  }

  private Type prepared(Type type) {
    return !isRenaming && Quantifiers.isRank1(type)
        ? Quantifiers.prenex(type, budget::spendOnType)
        : withOwnBinders(type, Map.of());
  }

  /** Gives each quantifier variables of its own, in the order of their first appearance. */
  private Type withOwnBinders(Type type, Map<Type, Type> renamed) {
    budget.spendOnType();
    if (!type.has(Type.Feature.FORALL)) {
      return renamed.isEmpty() ? type : Quantifiers.substitute(type, new HashMap<>(renamed));
    } else if (!type.is(Head.FORALL)) {
      return Type.of(
          type.head(), type.parts().stream().map(part -> withOwnBinders(part, renamed)).toList());
    }
    Map<Type, Type> inner = new HashMap<>(renamed);
    List<Type> variables = new ArrayList<>();
    for (Type node : type.body().nodes()) {
      if (type.bound().contains(node)) {
        variables.add(Type.variable());
        inner.put(node, variables.get(variables.size() - 1));
      }
    }
    return Type.forall(variables, withOwnBinders(type.body(), inner));
  }

  private boolean matches(Deque<Pair> pending, Map<Type, Type> images, Set<Pair> seen) {
    // Conjuncts take a search, so they wait until all else has narrowed it.
    Deque<Pair> intersections = new ArrayDeque<>();
    while (!pending.isEmpty()) {
      budget.spend(1);
      Pair pair = pending.pop();
      if (pair.general.hasConjuncts() || pair.specific.hasConjuncts()) {
        intersections.add(pair);
      } else if (seen.add(pair) && !step(pair.general, pair.specific, pending, images)) {
        return false;
      }
    }
    return intersections.isEmpty() || search(intersections, images, seen);
  }

  private boolean step(Type general, Type specific, Deque<Pair> pending, Map<Type, Type> images) {
    if (general.is(Head.VARIABLE)) {
      Type image = images.get(general);
      if (image != null) {
        return isSame(image, specific, new HashSet<>());
      }
      boolean fits =
          isRenaming
              ? specific.is(Head.VARIABLE) && !images.containsValue(specific)
              : specific.isSimple() && Collections.disjoint(specific.nodes(), bound);
      images.put(general, specific);
      return fits;
    } else if (!general.is(specific.head()) || general.parts().size() != specific.parts().size()) {
      return false;
    }
    bound.addAll(specific.bound());
    for (int i = 0; i < general.parts().size(); i++) {
      if (i < general.bound().size()) {
        images.put(general.part(i), specific.part(i));
      } else {
        pending.push(new Pair(general.part(i), specific.part(i)));
      }
    }
    return true;
  }

  /** Tries each place for the first conjunct of the first intersection. */
  private boolean search(Deque<Pair> intersections, Map<Type, Type> images, Set<Pair> seen) {
    Pair first = intersections.pop();
    List<Type> wanted = different(first.general.conjuncts());
    List<Type> offered = different(first.specific.conjuncts());
    if (isRenaming && wanted.size() != offered.size()) {
      return false;
    }
    for (Type place : offered) {
      budget.spend(seen.size());
      Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(wanted.get(0), place)));
      if (wanted.size() > 1) {
        List<Type> left =
            offered.stream().filter(other -> !isRenaming || !other.equals(place)).toList();
        pending.add(
            new Pair(Type.intersection(wanted.subList(1, wanted.size())), Type.intersection(left)));
      }
      pending.addAll(intersections);
      if (matches(pending, new HashMap<>(images), new HashSet<>(seen))) {
        return true;
      }
    }
    return false;
  }

  private List<Type> different(List<Type> conjuncts) {
    List<Type> different = new ArrayList<>();
    for (Type conjunct : conjuncts) {
      if (different.stream().noneMatch(earlier -> isSame(earlier, conjunct, new HashSet<>()))) {
        different.add(conjunct);
      }
    }
    return different;
  }

  /** Whether two parts of one type unfold to the same tree. */
  private boolean isSame(Type one, Type other, Set<Pair> assumed) {
    budget.spend(1);
    if (one.equals(other) || !assumed.add(new Pair(one, other))) {
      return true;
    }
    return !one.is(Head.VARIABLE)
        && one.is(other.head())
        && one.parts().size() == other.parts().size()
        && IntStream.range(0, one.parts().size())
            .allMatch(i -> isSame(one.part(i), other.part(i), assumed));
  }
}
