package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * A method of a generated interface.
 *
 * @param compared those of its type variables that extend {@code Comparable}
 */
public record JavaMethod(
    String name,
    List<Type> typeVariables,
    List<Parameter> parameters,
    Shape result,
    List<Type> compared) {
  public JavaMethod(
      String name, List<Type> typeVariables, List<Parameter> parameters, Shape result) {
    this(name, typeVariables, parameters, result, List.of());
  }

  public JavaMethod comparing(List<Type> variables) {
    return new JavaMethod(name, typeVariables, parameters, result, variables);
  }

  /** A Java type, and how its values are converted. */
  public record Shape(SignatureType type, Crossing crossing) {
    public JavaSlot slot() {
      return new JavaSlot(type.erasure(), crossing);
    }
  }

  /** A parameter. */
  public record Parameter(String name, Shape shape) {}

  /** As a person would read it in the interface, with simple names. */
  public String declaration() {
    StringJoiner variables = new StringJoiner(", ", "<", "> ").setEmptyValue("");
    for (Type variable : typeVariables) {
      String letter = spelled(new SignatureType.Variable(variable));
      variables.add(
          compared.contains(variable)
              ? letter + " extends Comparable<? super " + letter + ">"
              : letter);
    }
    StringJoiner list = new StringJoiner(", ", "(", ")");
    parameters.forEach(p -> list.add(spelled(p.shape().type()) + " " + p.name()));
    return variables + spelled(result.type()) + " " + name + list;
  }

  private String spelled(SignatureType type) {
    if (type instanceof SignatureType.Variable variable) {
      return TypePrinter.variableName(typeVariables.indexOf(variable.variable()))
          .toUpperCase(Locale.ROOT);
    } else if (type instanceof SignatureType.Wildcard wildcard) {
      return wildcard.given().prefix()
          + (wildcard.bound() == null ? "" : spelled(wildcard.bound()));
    } else if (type instanceof SignatureType.Named named) {
      StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
      named.arguments().forEach(argument -> arguments.add(spelled(argument)));
      return named.name().simpleName() + arguments;
    }
    return ((SignatureType.Primitive) type).keyword();
  }

  Crossing.Method erased() {
    return new Crossing.Method(
        name, parameters.stream().map(p -> p.shape().slot()).toList(), result.slot());
  }
}
