package dev.bimorph.language.explain;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds the substitution that takes a type to one of its instances: from {@code a -> b} to {@code
 * int -> b} it is {@code [a := int]}. The kernel has checked the instance, so this checks nothing.
 */
public final class Substitutions {
  private Substitutions() {}

  /** What each variable of {@code general} is in {@code instance}, unless it is itself. */
  public static Map<Type, Type> of(Type general, Type instance) {
    Map<Type, Type> images = new LinkedHashMap<>();
    match(general, instance, images);
    images
        .entrySet()
        .removeIf(
            image -> !image.getKey().is(Head.VARIABLE) || image.getKey().equals(image.getValue()));
    return images;
  }

  /** As in {@code [a := b list, c := int]}. */
  public static String print(Map<Type, Type> images, Function<Type, String> printer) {
    return images.entrySet().stream()
        .map(image -> printer.apply(image.getKey()) + " := " + printer.apply(image.getValue()))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static void match(Type general, Type instance, Map<Type, Type> images) {
    if (images.putIfAbsent(general, instance) != null) {
      return;
    }
    if (general.is(Head.FORALL) || (instance.is(Head.FORALL) && !general.isVariable())) {
      images.remove(general.body());
      match(general.body(), instance.body(), images);
      return;
    }
    boolean alike =
        general.is(instance.head()) && general.parts().size() == instance.parts().size();
    for (int i = 0; i < general.parts().size() && (alike || general.hasConjuncts()); i++) {
      match(general.part(i), alike ? instance.part(i) : instance, images);
    }
  }
}
