package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One-way matching: it looks for images of the general side's quantified variables that make it the
 * instance. The instance never changes, and the two sides may share variables. After a failure the
 * object is of no further use.
 */
final class Matching {
  /** A type this small is quicker to walk again than to remember. */
  static final int SMALL = 16;

  /** A quantified variable. It may mention only the first {@code visible} of {@link #opened}. */
  private static final class Unknown {
    final int visible;
    @Nullable Type image;

    Unknown(int visible) {
      this.visible = visible;
    }
  }

  private final TypeRelations relations;
  private final boolean allVariablesUnknown;
  private final Map<Type, Unknown> unknowns = new HashMap<>();

  /** The variables of the instance's quantifiers around the part at hand, outermost first. */
  private final List<Type> opened = new ArrayList<>();

  /** The last place of each variable among those; -1 or absent if it has none. */
  private final Map<Type, Integer> openedAt = new HashMap<>();

  /**
   * The pairs that have been entered under the present quantifiers. Meeting one again ends a cycle.
   */
  private Set<List<Object>> entered = new HashSet<>();

  /** The pairs of quantified types that match, each with what its free variables then meant. */
  private final Set<List<Object>> matchedQuantifiers = new HashSet<>();

  /** Whether a variable that was bound on either side is also free in the environment. */
  private boolean bindsFixed;

  /** In the type of a constant, all variables are unknown. */
  Matching(TypeRelations relations, boolean allVariablesUnknown) {
    this.relations = relations;
    this.allVariablesUnknown = allVariablesUnknown;
  }

  /**
   * With nothing unknown, all pairs that were met outside quantifiers are equal if the whole is.
   */
  boolean equal(Type a, Type b) {
    boolean holds = matches(a, b);
    if (holds) {
      relations.knownEqual.addAll(entered);
    }
    return holds;
  }

  /** Quantifiers must stand in the same places on both sides. */
  boolean matches(Type general, Type instance) {
    return relate(general, instance, false);
  }

  /**
   * Quantifiers in results, pairs and sums may be filled in, as in Ohori and Yoshida's freshInst.
   */
  boolean instantiates(Type general, Type instance) {
    return relate(general, instance, true);
  }

  /** What has been found for a variable of a constant's type, if anything. */
  @Nullable Type imageOf(Type variable) {
    Unknown unknown = unknowns.get(variable);
    return unknown == null ? null : unknown.image;
  }

  private boolean relate(Type general, Type instance, boolean positive) {
    relations.step();
    if (general.equals(instance) && (nothingIsBound() || holdsNothingBound(general))) {
      return true;
    } else if (general.isVariable()) {
      return variable(general, instance);
    } else if ((general.size() > SMALL || general.has(Type.Feature.CYCLE))
        && !enter(List.of(general, instance, positive))) {
      return true;
    } else if (general.is(Head.FORALL) || instance.is(Head.FORALL)) {
      return matchedBefore(general, instance, positive)
          || underQuantifiers(general, instance, positive);
    } else if (!general.is(instance.head()) || general.parts().size() != instance.parts().size()) {
      return false;
    } else if (positive && general.is(Head.ARROW)) {
      return parameter(general.part(0), instance.part(0))
          && relate(general.part(1), instance.part(1), true);
    }
    return parts(general, instance, positive && (general.is(Head.PRODUCT) || general.is(Head.SUM)));
  }

  private boolean nothingIsBound() {
    return !allVariablesUnknown && unknowns.isEmpty() && opened.isEmpty();
  }

  /**
   * A scheme shares such parts with all its instances, and they may be far larger than the rest.
   */
  private boolean holdsNothingBound(Type type) {
    return type.isGround()
        || (!allVariablesUnknown && !bindsFixed && relations.fixed.contains(type));
  }

  private boolean enter(List<Object> pair) {
    return !(nothingIsBound() && relations.knownEqual.contains(pair)) && entered.add(pair);
  }

  /**
   * A quantified type may be shared among many others, and so be reached in exponentially many
   * ways. How it matches depends only on what the free variables of both sides mean. A pair is
   * noted before it is matched, since a failure ends the whole match.
   */
  private boolean matchedBefore(Type general, Type instance, boolean positive) {
    if (nothingIsBound()
        || !general.is(Head.FORALL)
        || !instance.is(Head.FORALL)
        || !general.body().has(Type.Feature.FORALL)) {
      return false;
    }
    List<Object> key = new ArrayList<>(List.of(general, instance, positive));
    for (Type variable : relations.freeIn(general)) {
      relations.step();
      Unknown unknown = unknowns.get(variable);
      key.add(unknown == null ? variable : unknown);
    }
    for (Type variable : relations.freeIn(instance)) {
      relations.step();
      key.add(openedAt.getOrDefault(variable, -1));
    }
    return !matchedQuantifiers.add(key);
  }

  private boolean parts(Type general, Type instance, boolean positive) {
    for (int i = 0; i < general.parts().size(); i++) {
      if (!relate(general.part(i), instance.part(i), positive)) {
        return false;
      }
    }
    return true;
  }

  /** A parameter whose conjuncts all become one type is a parameter of that type. */
  private boolean parameter(Type general, Type instance) {
    for (Type conjunct : instance.hasConjuncts() ? List.of(general) : general.conjuncts()) {
      if (!matches(conjunct, instance)) {
        return false;
      }
    }
    return true;
  }

  private boolean variable(Type general, Type instance) {
    Unknown unknown = unknowns.get(general);
    if (unknown == null && allVariablesUnknown) {
      unknown = new Unknown(0);
      unknowns.put(general, unknown);
    }
    if (unknown == null) {
      // A free variable is not the bound one of the same name.
      return general.equals(instance)
          && openedAt.getOrDefault(instance, -1) < 0
          && members(general, instance);
    } else if (instance.has(Type.Feature.INTERSECTION)
        || mentionsOpened(instance, unknown.visible)) {
      return false;
    } else if (unknown.image != null) {
      return relations.equal(unknown.image, instance);
    }
    unknown.image = instance;
    return members(general, instance);
  }

  /** An open object stands only for the object types that have its members. */
  private boolean members(Type general, Type instance) {
    if (!general.head().isOpenObject() || !entered.add(List.of(general, instance))) {
      return true;
    }
    List<String> labels = general.head().labels();
    for (int i = 0; i < labels.size(); i++) {
      int index = instance.head().isObject() ? instance.head().labels().indexOf(labels.get(i)) : -1;
      if (index < 0 || !matches(general.part(i), instance.part(index))) {
        return false;
      }
    }
    return true;
  }

  private boolean mentionsOpened(Type type, int from) {
    for (Type node : from == opened.size() ? Set.<Type>of() : type.nodes()) {
      relations.step();
      if (openedAt.getOrDefault(node, -1) >= from) {
        return true;
      }
    }
    return false;
  }

  /**
   * The instance's variables become constants first, so that the general side's, which are chosen
   * here, may mention them, while those chosen further out may not.
   */
  private boolean underQuantifiers(Type general, Type instance, boolean positive) {
    List<Type> bound = general.bound();
    if (!positive && !bindAlike(bound, instance.bound())) {
      return false;
    }
    int outer = opened.size();
    List<Integer> earlierPlaces = new ArrayList<>();
    for (Type variable : instance.bound()) {
      earlierPlaces.add(openedAt.getOrDefault(variable, -1));
      openedAt.put(variable, opened.size());
      opened.add(variable);
      bindsFixed |= relations.fixed.contains(variable);
    }
    List<@Nullable Unknown> shadowed = new ArrayList<>(bound.size());
    for (int i = 0; i < bound.size(); i++) {
      Unknown unknown = new Unknown(opened.size());
      bindsFixed |= relations.fixed.contains(bound.get(i));
      unknown.image = positive ? null : instance.bound().get(i);
      shadowed.add(unknowns.put(bound.get(i), unknown));
    }
    Set<List<Object>> enteredOutside = entered;
    entered = new HashSet<>();
    boolean holds = relate(general.body(), instance.body(), positive);
    for (int i = 0; !positive && i < bound.size(); i++) {
      holds = holds && parts(bound.get(i), instance.bound().get(i), false);
    }
    entered = enteredOutside;
    for (int i = bound.size() - 1; i >= 0; i--) {
      Unknown earlier = shadowed.get(i);
      if (earlier == null) {
        unknowns.remove(bound.get(i));
      } else {
        unknowns.put(bound.get(i), earlier);
      }
    }
    for (int i = opened.size() - 1; i >= outer; i--) {
      openedAt.put(opened.remove(i), earlierPlaces.get(i - outer));
    }
    return holds;
  }

  /** Whether the variables pair off one to one, and open objects with those of the same labels. */
  private static boolean bindAlike(List<Type> general, List<Type> instance) {
    return general.stream()
            .map(Type::head)
            .toList()
            .equals(instance.stream().map(Type::head).toList())
        && Set.copyOf(instance).size() == instance.size();
  }
}
