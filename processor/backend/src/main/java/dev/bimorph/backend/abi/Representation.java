package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The Java type with which generated code holds a value: a primitive, an erased class, or {@code
 * Object}.
 *
 * @param keyword that of a primitive, or ""
 * @param javaClass null for a primitive and for {@code Object}
 * @param supertypes the classes and interfaces above it, as far as they are known
 */
public record Representation(
    String keyword, @Nullable JavaClass javaClass, Set<JavaClass> supertypes) {
  public static final Representation INT = primitive("int");
  public static final Representation BOOL = primitive("boolean");
  public static final Representation LONG = primitive("long");
  public static final Representation DOUBLE = primitive("double");
  public static final Representation CHAR = primitive("char");
  public static final Representation OBJECT = primitive("");

  /** A list that may be Java's own. */
  public static final Representation ANY_LIST = known(JavaClass.of(List.class));

  /** A term's own list. */
  public static final Representation LIST =
      new Representation(
          "",
          new JavaClass("dev.bimorph.runtime", List.of("ConsList"), true, true),
          Set.of(JavaClass.of(List.class)));

  public static final Representation STRING = known(JavaClass.of(String.class));
  public static final Representation STRING_BUILDER = known(JavaClass.of(StringBuilder.class));
  public static final Representation FUNCTION = known(JavaClass.of(Function.class));
  public static final Representation OPTIONAL = known(JavaClass.of(Optional.class));
  public static final Representation UNIT = ofApi("Unit");
  public static final Representation PAIR = ofApi("Pair");
  public static final Representation EITHER = ofApi("Either");
  public static final Representation REF = ofApi("Ref");

  private static final Map<Head, Representation> BUILT_IN =
      Map.ofEntries(
          Map.entry(Head.INT, INT),
          Map.entry(Head.BOOL, BOOL),
          Map.entry(Head.LONG, LONG),
          Map.entry(Head.DOUBLE, DOUBLE),
          Map.entry(Head.CHAR, CHAR),
          Map.entry(Head.LIST, LIST),
          Map.entry(Head.STRING, STRING),
          Map.entry(Head.ARROW, FUNCTION),
          Map.entry(Head.OPTIONAL, OPTIONAL),
          Map.entry(Head.UNIT, UNIT),
          Map.entry(Head.PRODUCT, PAIR),
          Map.entry(Head.SUM, EITHER),
          Map.entry(Head.REF, REF));

  private static Representation primitive(String keyword) {
    return new Representation(keyword, null, Set.of());
  }

  public static Representation known(JavaClass name) {
    return new Representation("", name, Set.of());
  }

  private static Representation ofApi(String name) {
    return known(new JavaClass("dev.bimorph", List.of(name), true, true));
  }

  /** {@code Object} for any of Java's classes; {@link Representations} knows which can be named. */
  public static Representation of(Head head) {
    return BUILT_IN.getOrDefault(head, OBJECT);
  }

  public boolean isPrimitive() {
    return !keyword.isEmpty();
  }

  public boolean isObject() {
    return equals(OBJECT);
  }

  public boolean isList() {
    return equals(LIST);
  }

  /**
   * Whether a value has this type as it is. A primitive is unboxed first, and a list may be copied.
   */
  public boolean isPlainClass() {
    return javaClass != null && !isList();
  }

  /** Whether Java takes a value of this type for one of another, without a cast. */
  public boolean fits(Representation other) {
    return other.isObject()
        || equals(other)
        || (other.javaClass != null && supertypes.contains(other.javaClass));
  }

  /** The number of slots that it takes among a method's parameters. */
  public int slots() {
    return equals(LONG) || equals(DOUBLE) ? 2 : 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Representation that
            && keyword.equals(that.keyword)
            && Objects.equals(javaClass, that.javaClass));
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return javaClass != null ? javaClass.qualifiedName() : isPrimitive() ? keyword : "Object";
  }
}
