package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.TypeArgument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A type as Java writes it in a signature. It knows no compiler. */
public sealed interface JavaType {
  /** A primitive type, by the scalar that a term has for it. {@code void} is {@code unit}. */
  record Primitive(Head scalar) implements JavaType {
    /** Null if the word is no primitive type of Java's. */
    public static @Nullable Primitive named(String keyword) {
      return Head.SCALARS.stream()
          .filter(scalar -> !scalar.equals(Head.STRING))
          .map(Primitive::new)
          .filter(type -> type.keyword().equals(keyword))
          .findFirst()
          .orElse(null);
    }

    public String keyword() {
      return scalar.equals(Head.BOOL)
          ? "boolean"
          : scalar.equals(Head.UNIT) ? "void" : scalar.name();
    }

    @Override
    public String toString() {
      return keyword();
    }
  }

  /** A class, with an argument for each of its {@link ClassDeclaration#parameters}, or raw. */
  record Named(ClassDeclaration declaration, List<JavaType> arguments) implements JavaType {
    public boolean isRaw() {
      return arguments.size() != declaration.parameters().size();
    }

    /** What the class's own type variables stand for here. */
    public Map<Variable, JavaType> substitution() {
      Map<Variable, JavaType> substitution = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        substitution.put(declaration.parameters().get(i), arguments.get(i));
      }
      return substitution;
    }

    @Override
    public String toString() {
      StringJoiner list = new StringJoiner(", ", "<", ">").setEmptyValue("");
      arguments.forEach(argument -> list.add(argument.toString()));
      return declaration.name().simpleName() + list;
    }
  }

  /** {@code element[]}. */
  record ArrayOf(JavaType element) implements JavaType {
    @Override
    public String toString() {
      return element + "[]";
    }
  }

  /** {@code ?}, {@code ? extends upper} or {@code ? super lower}. */
  record Wildcard(@Nullable JavaType upper, @Nullable JavaType lower) implements JavaType {
    public @Nullable JavaType bound() {
      return upper != null ? upper : lower;
    }

    @Override
    public String toString() {
      return upper != null ? "? extends " + upper : lower != null ? "? super " + lower : "?";
    }
  }

  /** A class that does not exist, or not yet: another processor may write it. */
  record Missing(String name) implements JavaType {
    @Override
    public String toString() {
      return name;
    }
  }

  /** The part of an argument's type that inference has not told. */
  enum Unknown implements JavaType {
    TYPE
  }

  /** The type of {@code null}, which is below every reference type. */
  enum Null implements JavaType {
    TYPE
  }

  /** A type variable. Variables compare by identity, and their bounds may lead back to them. */
  final class Variable implements JavaType {
    private final String name;
    private final @Nullable Wildcard captured;
    private List<JavaType> bounds = List.of();

    public Variable(String name) {
      this(name, null);
    }

    /** With a wildcard, the one unnamed type that it stands for at some use (JLS 5.1.10). */
    public Variable(String name, @Nullable Wildcard captured) {
      this.name = name;
      this.captured = captured;
    }

    public @Nullable Wildcard captured() {
      return captured;
    }

    /** Its upper bounds. It has none if only {@code Object} bounds it. */
    public List<JavaType> bounds() {
      return bounds;
    }

    public void boundBy(List<JavaType> upper) {
      bounds = upper.size() == 1 && upper.get(0).is("java.lang.Object") ? List.of() : upper;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A class's argument that is given in this way. {@code ?} alone ignores {@code part}. */
  static JavaType argument(TypeArgument given, JavaType part) {
    return switch (given) {
      case EXACT -> part;
      case EXTENDS -> new Wildcard(part, null);
      case SUPER -> new Wildcard(null, part);
      case ANY -> new Wildcard(null, null);
    };
  }

  default boolean is(String qualifiedName) {
    return this instanceof Named named && named.declaration().is(qualifiedName);
  }

  default boolean isVoid() {
    return this instanceof Primitive primitive && primitive.scalar().equals(Head.UNIT);
  }

  /** Its type arguments, its element, or its wildcard's bound. */
  default List<JavaType> parts() {
    if (this instanceof Wildcard wildcard) {
      JavaType bound = wildcard.bound();
      return bound == null ? List.of() : List.of(bound);
    }
    return this instanceof Named named
        ? named.arguments()
        : this instanceof ArrayOf array ? List.of(array.element()) : List.of();
  }

  /** Whether it or any type inside it passes the test. The bounds of variables are not inside. */
  default boolean mentions(Predicate<JavaType> test) {
    if (test.test(this)) {
      return true;
    }
    for (JavaType part : parts()) {
      if (part.mentions(test)) {
        return true;
      }
    }
    return false;
  }

  /** The variables inside it, in order of first appearance. */
  default Set<Variable> variables() {
    Set<Variable> found = new LinkedHashSet<>();
    collectVariables(found);
    return found;
  }

  private void collectVariables(Set<Variable> found) {
    if (this instanceof Variable variable) {
      found.add(variable);
    }
    parts().forEach(part -> part.collectVariables(found));
  }

  default JavaType substitute(Map<Variable, JavaType> substitution) {
    if (this instanceof Variable variable) {
      return substitution.getOrDefault(variable, this);
    } else if (substitution.isEmpty() || parts().isEmpty()) {
      return this;
    }
    List<JavaType> parts = new ArrayList<>(parts());
    parts.replaceAll(part -> part.substitute(substitution));
    if (this instanceof Wildcard wildcard) {
      return wildcard.upper() != null
          ? new Wildcard(parts.get(0), null)
          : new Wildcard(null, parts.get(0));
    }
    return this instanceof Named named
        ? new Named(named.declaration(), parts)
        : new ArrayOf(parts.get(0));
  }
}
