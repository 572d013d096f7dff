package dev.bimorph.language.base.types;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A type constructor, without its parts. */
public final class Head {
  public static final Head VARIABLE = new Head("var");
  public static final Head INT = new Head("int");
  public static final Head BOOL = new Head("bool");
  public static final Head STRING = new Head("string");
  public static final Head UNIT = new Head("unit");
  public static final Head LONG = new Head("long");
  public static final Head DOUBLE = new Head("double");
  public static final Head CHAR = new Head("char");
  public static final Head FLOAT = new Head("float");
  public static final Head SHORT = new Head("short");
  public static final Head BYTE = new Head("byte");
  public static final Head BIG_DECIMAL = of(JavaClass.of(BigDecimal.class));
  public static final Head BIG_INTEGER = of(JavaClass.of(BigInteger.class));
  public static final Head OPTIONAL = of(JavaClass.of(Optional.class));
  public static final Head LAZY = of(new JavaClass("dev.bimorph", List.of("Lazy"), false, true));
  public static final Head LIST = new Head("list");
  public static final Head REF = new Head("ref");
  public static final Head PRODUCT = new Head("*");
  public static final Head SUM = new Head("+");
  public static final Head ARROW = new Head("->");

  /** Its parts are two or more conjuncts. */
  public static final Head INTERSECTION = new Head("&");

  /**
   * A parameter that may be given a different value for each of its parts, where an intersection
   * has one value for all. Only the back end makes it.
   */
  public static final Head BUNDLE = new Head("&&");

  /** Its parts are the bound variables, then the body. */
  public static final Head FORALL = new Head("forall");

  public static final List<Head> SCALARS =
      List.of(INT, BOOL, STRING, UNIT, LONG, DOUBLE, CHAR, FLOAT, SHORT, BYTE);

  private static final String OPEN = "open ";

  private final String name;
  private final @Nullable JavaClass javaClass;
  private final @Nullable List<String> labels;

  private List<TypeArgument> wildcards = List.of();

  private Head(String name) {
    this(name, null, null);
  }

  private Head(String name, @Nullable JavaClass javaClass, @Nullable List<String> labels) {
    this.name = name;
    this.javaClass = javaClass;
    this.labels = labels;
  }

  public static Head of(JavaClass javaClass) {
    return new Head("class " + javaClass.qualifiedName(), javaClass, null);
  }

  /** A class whose arguments may be wildcards. It has one part for each but {@code ?} alone. */
  public static Head of(JavaClass javaClass, List<TypeArgument> arguments) {
    if (arguments.stream().allMatch(argument -> argument == TypeArgument.EXACT)) {
      return of(javaClass);
    }
    Head head =
        new Head(
            "class " + javaClass.qualifiedName() + TypeArgument.letters(arguments),
            javaClass,
            null);
    head.wildcards = List.copyOf(arguments);
    return head;
  }

  /** An object type, whose parts stand in the order of the sorted labels. */
  public static Head object(Collection<String> labels) {
    List<String> sorted = List.copyOf(new TreeSet<>(labels));
    return new Head("object " + String.join(",", sorted), null, sorted);
  }

  /**
   * An object type of which only some labels are known. Such a node is a variable, which any object
   * type with at least those members can replace. It occurs only inside a typed core.
   */
  public static Head openObject(Collection<String> labels) {
    Head closed = object(labels);
    return new Head(OPEN + closed.name, null, closed.labels);
  }

  /** A constructor that equals no other, to stand for a variable that must stay one. */
  public static Head rigid() {
    return new Head("rigid");
  }

  public static @Nullable Head scalar(String name) {
    for (Head head : SCALARS) {
      if (head.name.equals(name)) {
        return head;
      }
    }
    return null;
  }

  public String name() {
    return name;
  }

  public boolean isRigid() {
    return name.equals("rigid");
  }

  public @Nullable JavaClass javaClass() {
    return javaClass;
  }

  public boolean hasWildcards() {
    return !wildcards.isEmpty();
  }

  /** How each argument of a class is given, in a type with that many parts. */
  public List<TypeArgument> arguments(int parts) {
    return hasWildcards() ? wildcards : Collections.nCopies(parts, TypeArgument.EXACT);
  }

  public boolean isObject() {
    return labels != null;
  }

  public boolean isOpenObject() {
    return labels != null && name.startsWith(OPEN);
  }

  public List<String> labels() {
    return requireNonNull(labels);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || ((javaClass != null || labels != null)
            && other instanceof Head head
            && name.equals(head.name));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
