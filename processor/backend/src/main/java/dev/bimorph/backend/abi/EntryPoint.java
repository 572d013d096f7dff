package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The erased signature of the static method through which other classes' terms call a definition.
 * It follows from the published type alone, so a body can change under a compiled client.
 *
 * <p>For {@code SUM : int list -> int} that method is {@code int SUM(ConsList xs, int depth)}.
 * Beside it stands {@code Object SUM()}, which gives the definition as a value.
 *
 * @param parameters those before the depth
 * @param isCallable false if the caller cannot name one of their classes, and so must apply the
 *     value
 */
public record EntryPoint(
    List<Representation> parameters, Representation result, boolean isCallable) {
  /** The method that gives the value. */
  public static final EntryPoint VALUE = new EntryPoint(List.of(), Representation.OBJECT, true);

  /** An entry point returns a function for any further arguments. */
  private static final int MOST_PARAMETERS = 100;

  private static final Set<String> NOT_FOR_STATIC_METHODS =
      Set.of(
          "clone equals finalize getClass hashCode notify notifyAll toString wait yield"
              .split(" "));

  public static EntryPoint of(Type published, Representations types) {
    boolean isCallable = true;
    List<Representation> parameters = new ArrayList<>();
    Set<Type> passed = new HashSet<>();
    Type rest = published;
    for (;
        rest.is(Head.ARROW) && passed.add(rest) && parameters.size() < MOST_PARAMETERS;
        rest = rest.part(1).body()) {
      // An intersection comes as a bundle.
      parameters.add(
          rest.part(0).is(Head.INTERSECTION) ? Representation.OBJECT : types.of(rest.part(0)));
      isCallable &= types.canName(rest.part(0));
    }
    return parameters.isEmpty() ? VALUE : new EntryPoint(parameters, types.of(rest), isCallable);
  }

  /** The name of both methods: the field's own, with a {@code $} where Java rules that out. */
  public static String nameOf(String field) {
    int end = field.length();
    while (end > 0 && field.charAt(end - 1) == '$') {
      end--;
    }
    return NOT_FOR_STATIC_METHODS.contains(field.substring(0, end)) ? field + "$" : field;
  }
}
