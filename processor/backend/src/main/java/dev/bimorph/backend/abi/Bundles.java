package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.List;

/** How the conjuncts of a function type are passed. */
public final class Bundles {
  private Bundles() {}

  /** The type in which each parameter with several conjuncts takes a bundle. */
  public static Type passing(Type type) {
    if (!type.has(Type.Feature.INTERSECTION) || !type.is(Head.ARROW)) {
      return type;
    }
    Type parameter = type.part(0);
    return Type.arrow(
        parameter.hasConjuncts() ? Type.of(Head.BUNDLE, parameter.parts()) : parameter,
        passing(type.part(1)));
  }

  /** The number of conjuncts of each parameter, up to the last that has several. */
  public static List<Integer> widths(Type type) {
    List<Integer> widths = new ArrayList<>();
    for (Type rest = type; rest.has(Type.Feature.INTERSECTION); rest = rest.part(1)) {
      widths.add(rest.part(0).conjuncts().size());
    }
    return widths;
  }

  /** Sorts values that come one for each conjunct by their parameters. */
  public static <T> List<List<T>> grouped(List<T> values, List<Integer> widths) {
    List<List<T>> groups = new ArrayList<>();
    for (int next = 0; next < values.size(); ) {
      int width = groups.size() < widths.size() ? widths.get(groups.size()) : 1;
      groups.add(values.subList(next, next + width));
      next += width;
    }
    return groups;
  }
}
