package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The shape of a Java value, as far as it matters for converting it to or from a term's. */
public sealed interface Crossing {
  /** The value is the same on both sides. */
  enum Same implements Crossing {
    VALUE
  }

  /** A list, copied when it comes in. */
  record ListOf(Crossing element) implements Crossing {}

  /**
   * An array, which a term has as a list. {@code made} is the element class of one that goes to
   * Java.
   */
  record ArrayOf(ErasedType made, Crossing element) implements Crossing {}

  /** A scalar that goes to a wider primitive. */
  record Widened(ErasedType from) implements Crossing {}

  /**
   * The result of a function whose Java method returns nothing; also a {@code Void}, which is
   * {@code ()}.
   */
  enum Discarded implements Crossing {
    RESULT
  }

  /** A value that goes from one member straight to another, and may be null on the way. */
  record OrNull(Crossing otherwise) implements Crossing {}

  /** Java's own list or array, which a term only reads or hands on, and so does not copy. */
  record Lent(Crossing list) implements Crossing {}

  /** A {@code Pair}. */
  record PairOf(Crossing first, Crossing second) implements Crossing {}

  /** An {@code Either}. */
  record EitherOf(Crossing left, Crossing right) implements Crossing {}

  /**
   * A functional interface. To a term it is curried, and takes {@code ()} if it takes nothing.
   *
   * @param declarer the topmost functional interface that has the same method
   * @param bridges the method's other erasures, which a class that implements the raw type needs
   *     too
   */
  record Callback(JavaClass type, Method method, JavaClass declarer, List<Method> bridges)
      implements Crossing {
    public Callback(JavaClass type, Method method) {
      this(type, method, type, List.of());
    }

    /** Whether it is the {@code Function} that a term's own functions implement. */
    public boolean isFunction() {
      return type.qualifiedName().equals("java.util.function.Function");
    }
  }

  /** A function that Java gives one argument for each conjunct, and a term one for all. */
  record ByConjuncts(List<Crossing> conjuncts, Crossing result) implements Crossing {}

  /**
   * A generated nested interface. Its methods may lead back to it.
   *
   * <p>For an object type, each method is a member. Otherwise the only method is the value itself:
   * a function if it has parameters, and else its result.
   */
  final class Nested implements Crossing {
    private final JavaClass type;
    private final @Nullable List<String> labels;
    private final List<Method> methods = new ArrayList<>();

    public Nested(JavaClass type, @Nullable List<String> labels) {
      this.type = type;
      this.labels = labels;
    }

    public JavaClass type() {
      return type;
    }

    /** The label of each method, or null if this is no object type. */
    public @Nullable List<String> labels() {
      return labels;
    }

    public List<Method> methods() {
      return Collections.unmodifiableList(methods);
    }

    /** Whether it stands for a pair, a sum or a list, which a term holds as data. */
    public boolean isData() {
      return labels == null && methods.get(0).parameters().isEmpty();
    }

    public void add(Method method) {
      methods.add(method);
    }
  }

  /**
   * An abstract method that values cross through.
   *
   * @param thrown the checked exceptions that it declares
   */
  record Method(String name, List<JavaSlot> parameters, JavaSlot result, List<ErasedType> thrown) {
    public Method(String name, List<JavaSlot> parameters, JavaSlot result) {
      this(name, parameters, result, List.of());
    }
  }

  /** A text that two crossings share just if one conversion serves both. */
  default String shape() {
    if (this instanceof ListOf list) {
      return "[" + list.element().shape() + "]";
    } else if (this instanceof ArrayOf array) {
      return array.made() + "[" + array.element().shape() + "]";
    } else if (this instanceof Widened scalar) {
      return scalar.from().toString();
    } else if (this instanceof OrNull value) {
      return value.otherwise().shape() + "?";
    } else if (this instanceof Lent lent) {
      return "&" + lent.list().shape();
    } else if (this instanceof Discarded) {
      return "void";
    } else if (this instanceof PairOf pair) {
      return "(" + pair.first().shape() + " * " + pair.second().shape() + ")";
    } else if (this instanceof EitherOf either) {
      return "(" + either.left().shape() + " + " + either.right().shape() + ")";
    } else if (this instanceof Callback callback) {
      StringJoiner slots = new StringJoiner(", ", callback.type().qualifiedName() + "(", ")");
      for (JavaSlot parameter : callback.method().parameters()) {
        slots.add(parameter.crossing().shape());
      }
      return slots.add(callback.method().result().crossing().shape()).toString()
          + callback.method().thrown();
    } else if (this instanceof ByConjuncts function) {
      return function.conjuncts().stream()
          .map(Crossing::shape)
          .collect(Collectors.joining(" & ", "(", " -> " + function.result().shape() + ")"));
    }
    return this instanceof Nested nested ? nested.type().qualifiedName() : "_";
  }

  /** Whether Java's value and the term's differ in more than who made them. */
  default boolean changesRepresentation() {
    if (this instanceof Callback callback) {
      return !callback.isFunction()
          || callback.method().parameters().get(0).crossing().changesRepresentation()
          || callback.method().result().crossing().changesRepresentation();
    } else if (this instanceof OrNull value) {
      return value.otherwise().changesRepresentation();
    } else if (this instanceof Lent lent) {
      return lent.list().changesRepresentation();
    }
    return this instanceof Nested
        || this instanceof ByConjuncts
        || this instanceof ArrayOf
        || this instanceof Widened
        || this instanceof Discarded
        || dataParts().stream().anyMatch(Crossing::changesRepresentation);
  }

  /** Whether it is a list whose elements need no conversion. */
  default boolean isPlainList() {
    return this instanceof ListOf list && list.element() instanceof Same;
  }

  /** The elements of a list, or the sides of a pair or a sum. */
  default List<Crossing> dataParts() {
    if (this instanceof PairOf pair) {
      return List.of(pair.first(), pair.second());
    } else if (this instanceof EitherOf either) {
      return List.of(either.left(), either.right());
    }
    return this instanceof ListOf list ? List.of(list.element()) : List.of();
  }
}
