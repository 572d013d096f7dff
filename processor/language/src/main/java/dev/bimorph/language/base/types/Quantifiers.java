package dev.bimorph.language.base.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a type's quantifiers and intersections stand, and how to move them. */
public final class Quantifiers {
  private Quantifiers() {}

  /** Ohori and Yoshida's polytypes: {@code forall} only in strictly positive positions. */
  public static boolean isRank1(Type type) {
    return !type.has(Type.Feature.INTERSECTION) && positiveOnly(type, new HashSet<>());
  }

  private static boolean positiveOnly(Type type, Set<Type> seen) {
    if (!type.has(Type.Feature.FORALL) || !seen.add(type)) {
      return true;
    }
    if (type.is(Head.FORALL)) {
      return positiveOnly(type.body(), seen);
    }
    if (type.is(Head.ARROW)) {
      return type.part(0).isSimple() && positiveOnly(type.part(1), seen);
    }
    return (type.is(Head.PRODUCT) || type.is(Head.SUM))
        && positiveOnly(type.part(0), seen)
        && positiveOnly(type.part(1), seen);
  }

  /**
   * Drops each strictly positive quantifier, giving each occurrence variables of its own. The
   * result may be as large as the type's text, so {@code step} is told of each of its nodes.
   */
  public static Type prenex(Type type, Runnable step) {
    return type.has(Type.Feature.FORALL) ? prenex(type, new HashMap<>(), step) : type;
  }

  private static Type prenex(Type type, Map<Type, Type> renamed, Runnable step) {
    step.run();
    if (type.is(Head.FORALL)) {
      Map<Type, Type> inner = new HashMap<>(renamed);
      type.bound().forEach(variable -> inner.put(variable, Type.variable()));
      return prenex(type.body(), inner, step);
    }
    if (!type.has(Type.Feature.FORALL)) {
      return substitute(type, new HashMap<>(renamed));
    }
    Type left =
        type.is(Head.ARROW)
            ? substitute(type.part(0), new HashMap<>(renamed))
            : prenex(type.part(0), renamed, step);
    return Type.of(type.head(), left, prenex(type.part(1), renamed, step));
  }

  /** Replaces the keys of {@code done}, which also remembers each node that has been copied. */
  public static Type substitute(Type type, Map<Type, Type> done) {
    Type known = done.get(type);
    if (known != null || type.parts().isEmpty()) {
      return known != null ? known : type;
    }
    Type copy = Type.open(type.head());
    done.put(type, copy);
    List<Type> parts = new ArrayList<>();
    for (Type part : type.parts()) {
      parts.add(substitute(part, done));
    }
    return copy.close(parts);
  }

  /**
   * The nodes of what a polymorphic function gives to its caller: its result, and the arguments of
   * the callbacks that it takes, if the result has a variable by which those could escape.
   */
  private static Set<Type> handedOutBy(Type function) {
    List<Type> parameters = new ArrayList<>();
    Set<Type> passed = new HashSet<>();
    Type result = function;
    while ((result.is(Head.FORALL) || result.is(Head.ARROW)) && passed.add(result)) {
      if (result.is(Head.ARROW)) {
        parameters.add(result.part(0));
      }
      result = result.is(Head.FORALL) ? result.body() : result.part(1);
    }
    Set<Type> handedOut = result.nodes();
    if (handedOut.stream().anyMatch(Type::isVariable)) {
      parameters.stream()
          .flatMap(parameter -> parameter.nodes().stream())
          .filter(node -> node.is(Head.ARROW))
          .forEach(callback -> handedOut.addAll(callback.part(0).nodes()));
    }
    return handedOut;
  }

  /**
   * Whether a quantified type hands out a container of one of its own variables. Any other type
   * does not.
   */
  public static boolean handsOut(Type type, Predicate<Head> isContainer) {
    return type.is(Head.FORALL)
        && handedOutBy(type).stream()
            .anyMatch(
                node ->
                    isContainer.test(node.head())
                        && !Collections.disjoint(node.nodes(), type.bound()));
  }

  /**
   * Moves each quantifier on the right of an arrow to the front of that arrow. Null if the type has
   * an intersection, or a quantifier inside any other constructor.
   */
  public static @Nullable Type atAnyRank(Type type) {
    if (type.isSimple()) {
      return type;
    } else if (type.is(Head.FORALL)) {
      Type body = atAnyRank(type.body());
      return body == null ? null : Type.forall(type.bound(), body);
    }
    Type parameter = type.is(Head.ARROW) ? atAnyRank(type.part(0)) : null;
    Type result = parameter == null ? null : atAnyRank(type.part(1));
    return parameter == null || result == null
        ? null
        : Type.forall(result.bound(), Type.arrow(parameter, result.body()));
  }

  /** Damiani's rank 2: intersections of simple types, left of the outermost arrows only. */
  public static boolean isRank2Intersection(Type type) {
    if (type.has(Type.Feature.FORALL) || type.has(Type.Feature.CYCLE)) {
      return false;
    }
    Type rest = type;
    for (; rest.is(Head.ARROW); rest = rest.part(1)) {
      if (!rest.part(0).conjuncts().stream().allMatch(Type::isSimple)) {
        return false;
      }
    }
    return rest.isSimple();
  }

  /**
   * Kfoury and Wells, Definition 2.2: moves each quantifier on the right of an arrow to the front.
   * Null unless the result is {@code s1 -> ... -> t}, with each {@code si} a simple type under
   * optional quantifiers, and {@code t} simple.
   */
  public static @Nullable Type asRank2(Type type) {
    Type rest = type.body();
    if (rest.isSimple()) {
      return rest;
    }
    if (!rest.is(Head.ARROW)) {
      return null;
    }
    List<Type> bound = new ArrayList<>();
    Type parameter = shifted(rest.part(0), bound);
    Type result = asRank2(rest.part(1));
    return parameter == null || result == null
        ? null
        : Type.arrow(Type.forall(bound, parameter), result);
  }

  private static @Nullable Type shifted(Type type, List<Type> bound) {
    bound.addAll(type.bound());
    Type body = type.body();
    if (body.isSimple()) {
      return body;
    }
    if (!body.is(Head.ARROW) || !body.part(0).isSimple()) {
      return null;
    }
    Type result = shifted(body.part(1), bound);
    return result == null ? null : Type.arrow(body.part(0), result);
  }
}
