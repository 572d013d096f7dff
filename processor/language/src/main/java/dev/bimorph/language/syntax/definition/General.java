package dev.bimorph.language.syntax.definition;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Dictionary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The general version of a definition that leaves an operator or a comparison open. It is a hidden
 * definition of the same class, which first takes a {@link Dictionary} for each open type.
 *
 * <p>Beside {@code SQUARE : int -> int} stands {@code SQUARE$general : Arithmetic<a> -> a -> a}.
 *
 * @param type its type after the dictionaries
 */
public record General(Binder binder, List<Parameter> parameters, Type type) {
  private static final String SUFFIX = "$general";

  /**
   * One open type.
   *
   * @param usual what the definition itself has there: its default, or a variable that it declares
   */
  public record Parameter(Dictionary kind, Type variable, Type usual) {}

  public static String fieldFor(String field) {
    return field + SUFFIX;
  }

  /** The field that the user wrote, for it and for its general version. */
  public static String withoutSuffix(String name) {
    return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
  }

  /** Reads the dictionaries off {@code whole}. {@code own} is the type of the definition itself. */
  public static General of(Binder binder, Type whole, Type own) {
    List<Type> dictionaries = new ArrayList<>();
    Type rest = whole;
    for (; rest.is(Head.ARROW) && Dictionary.of(rest.part(0)) != null; rest = rest.part(1)) {
      dictionaries.add(rest.part(0));
    }
    Map<Type, Type> usual = new HashMap<>();
    match(rest, own, usual);
    return new General(
        binder,
        dictionaries.stream()
            .map(
                each ->
                    new Parameter(
                        requireNonNull(Dictionary.of(each)),
                        each.part(0),
                        usual.getOrDefault(each.part(0), Type.INT)))
            .toList(),
        rest);
  }

  private static void match(Type general, Type own, Map<Type, Type> images) {
    Type instance = own.body().conjuncts().get(0);
    if (images.putIfAbsent(general, instance) == null && general.head().equals(instance.head())) {
      for (int i = 0; i < general.parts().size(); i++) {
        match(general.part(i), instance.part(i), images);
      }
    }
  }

  /** The variables of the definition's own type that may only stand for types with an order. */
  public List<Type> comparedVariables() {
    return parameters.stream()
        .flatMap(each -> each.usual.freeVariables().stream())
        .distinct()
        .toList();
  }
}
