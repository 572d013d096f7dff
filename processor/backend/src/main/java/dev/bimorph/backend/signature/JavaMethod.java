package dev.bimorph.backend.signature;

import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.interop.JavaSlot;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.TypePrinter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A method of a generated interface. */
public record JavaMethod(
    String name, List<Type> typeVariables, List<Parameter> parameters, Shape result) {
  /** A Java type, and how its values are converted. */
  public record Shape(JavaType type, Crossing crossing) {
    public JavaSlot slot() {
      return new JavaSlot(type.erasure(), crossing);
    }
  }

  /** A parameter. */
  public record Parameter(String name, Shape shape) {}

  /** As a person would read it in the interface, with simple names. */
  public String declaration() {
    StringJoiner variables = new StringJoiner(", ", "<", "> ").setEmptyValue("");
    typeVariables.forEach(variable -> variables.add(spelled(new JavaType.Variable(variable))));
    StringJoiner list = new StringJoiner(", ", "(", ")");
    parameters.forEach(p -> list.add(spelled(p.shape().type()) + " " + p.name()));
    return variables + spelled(result.type()) + " " + name + list;
  }

  private String spelled(JavaType type) {
    if (type instanceof JavaType.Variable variable) {
      return TypePrinter.variableName(typeVariables.indexOf(variable.variable()))
          .toUpperCase(Locale.ROOT);
    } else if (type instanceof JavaType.Extends wildcard) {
      return "? extends " + spelled(wildcard.bound());
    } else if (type instanceof JavaType.Named named) {
      StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
      named.arguments().forEach(argument -> arguments.add(spelled(argument)));
      return named.name().simpleName() + arguments;
    }
    return ((JavaType.Primitive) type).keyword();
  }

  Crossing.Method erased() {
    return new Crossing.Method(
        name, parameters.stream().map(p -> p.shape().slot()).toList(), result.slot());
  }
}
