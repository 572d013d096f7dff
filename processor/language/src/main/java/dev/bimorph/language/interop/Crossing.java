package dev.bimorph.language.interop;

import dev.bimorph.language.types.JavaClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The shape of a Java value, as far as it matters for converting it to or from a term's. */
public sealed interface Crossing {
  /** The value is the same on both sides. */
  enum Same implements Crossing {
    VALUE
  }

  /** A list, copied when it comes in. */
  record ListOf(Crossing element) implements Crossing {}

  /** A {@code Pair}. */
  record PairOf(Crossing first, Crossing second) implements Crossing {}

  /** An {@code Either}. */
  record EitherOf(Crossing left, Crossing right) implements Crossing {}

  /** A functional interface. To a term it is curried, and takes {@code ()} if it takes nothing. */
  record Callback(JavaClass type, Method method) implements Crossing {
    /** Whether it is the {@code Function} that a term's own functions implement. */
    public boolean isFunction() {
      return type.qualifiedName().equals("java.util.function.Function");
    }
  }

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

    public void add(Method method) {
      methods.add(method);
    }
  }

  /** An abstract method that values cross through. */
  record Method(String name, List<Slot> parameters, Slot result) {}

  /** A text that two crossings share just if one conversion serves both. */
  default String shape() {
    if (this instanceof ListOf list) {
      return "[" + list.element().shape() + "]";
    } else if (this instanceof PairOf pair) {
      return "(" + pair.first().shape() + " * " + pair.second().shape() + ")";
    } else if (this instanceof EitherOf either) {
      return "(" + either.left().shape() + " + " + either.right().shape() + ")";
    } else if (this instanceof Callback callback) {
      StringJoiner slots = new StringJoiner(", ", callback.type().qualifiedName() + "(", ")");
      for (Slot parameter : callback.method().parameters()) {
        slots.add(parameter.crossing().shape());
      }
      return slots.add(callback.method().result().crossing().shape()).toString();
    }
    return this instanceof Nested nested ? nested.type().qualifiedName() : "_";
  }

  /** Whether Java's value and the term's differ in more than who made them. */
  default boolean changesRepresentation() {
    if (this instanceof ListOf list) {
      return list.element().changesRepresentation();
    } else if (this instanceof PairOf pair) {
      return pair.first().changesRepresentation() || pair.second().changesRepresentation();
    } else if (this instanceof EitherOf either) {
      return either.left().changesRepresentation() || either.right().changesRepresentation();
    } else if (this instanceof Callback callback) {
      return !callback.isFunction()
          || callback.method().parameters().get(0).crossing().changesRepresentation()
          || callback.method().result().crossing().changesRepresentation();
    }
    return this instanceof Nested;
  }
}
