package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A simple type as a plain tree, for the references. A variable is a leaf with a new object for a
 * head.
 */
public record PlainType(Object head, List<PlainType> parts) {
  public static PlainType variable() {
    return new PlainType(new Object(), List.of());
  }

  public static PlainType of(Head head, PlainType... parts) {
    return new PlainType(head, List.of(parts));
  }

  public static PlainType arrow(PlainType parameter, PlainType result) {
    return of(Head.ARROW, parameter, result);
  }

  public static PlainType arrows(List<PlainType> parameters, PlainType result) {
    return parameters.isEmpty()
        ? result
        : arrow(parameters.get(0), arrows(parameters.subList(1, parameters.size()), result));
  }

  /** Reads a simple type. {@code variables} remembers what each variable became. */
  public static PlainType read(Type type, Map<Type, PlainType> variables) {
    return type.is(Head.VARIABLE)
        ? variables.computeIfAbsent(type, unused -> variable())
        : new PlainType(type.head(), type.parts().stream().map(p -> read(p, variables)).toList());
  }

  public Type write(Map<PlainType, Type> variables) {
    return isVariable()
        ? variables.computeIfAbsent(this, unused -> Type.variable())
        : Type.of((Head) head, parts.stream().map(part -> part.write(variables)).toList());
  }

  /** A new variable for each variable, and the same one each time it is met. */
  public static UnaryOperator<PlainType> freshNames() {
    Map<PlainType, PlainType> names = new HashMap<>();
    return variable -> names.computeIfAbsent(variable, unused -> variable());
  }

  public boolean isVariable() {
    return !(head instanceof Head);
  }

  public PlainType part(int index) {
    return parts.get(index);
  }

  public Stream<PlainType> variables() {
    return isVariable() ? Stream.of(this) : parts.stream().flatMap(PlainType::variables);
  }

  public PlainType replacing(UnaryOperator<PlainType> variable) {
    return isVariable()
        ? variable.apply(this)
        : new PlainType(head, parts.stream().map(part -> part.replacing(variable)).toList());
  }
}
