package dev.bimorph.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * The different values that Java has passed for the conjuncts of one parameter. Where they are all
 * the same there is no such object, and the value stands for itself.
 */
public final class Conjuncts {
  private final Object[] values;

  private Conjuncts(Object[] values) {
    this.values = values;
  }

  /** The argument for a parameter with these conjuncts. */
  public static Object of(Object... values) {
    for (Object value : values) {
      if (!same(value, values[0])) {
        return new Conjuncts(values);
      }
    }
    return values[0];
  }

  /** The value that an argument has for one conjunct. */
  public static Object pick(Object argument, int index) {
    return argument instanceof Conjuncts different ? different.values[index] : argument;
  }

  /** Boxing a scalar makes a new object, and so may naming a definition. */
  static boolean same(Object a, Object b) {
    return a == b || (isSameIfEqual(a) && a.equals(b));
  }

  static boolean isSameIfEqual(Object value) {
    return value instanceof Definitions.Named
        || value instanceof Integer
        || value instanceof Boolean
        || value instanceof Long
        || value instanceof Double
        || value instanceof Character
        || value instanceof Float
        || value instanceof Short
        || value instanceof Byte;
  }

  /** Begins an argument whose conjuncts come from Java. */
  public static FromJava fromJava() {
    return new FromJava();
  }

  /**
   * Converts each of Java's values once, so that one object for several conjuncts stays one value.
   */
  public static final class FromJava {
    private record Converted(int shape, Object given, Object value) {}

    private final List<Converted> conjuncts = new ArrayList<>();

    private FromJava() {}

    /** Conjuncts with the same {@code shape} have the same conversion. */
    public FromJava add(int shape, Object given, String source, Boundary.Conversion conversion) {
      Object value = null;
      for (Converted earlier : conjuncts) {
        if (earlier.shape() == shape && same(earlier.given(), given)) {
          value = earlier.value();
        }
      }
      conjuncts.add(
          new Converted(shape, given, value != null ? value : conversion.convert(given, source)));
      return this;
    }

    public Object argument() {
      return of(conjuncts.stream().map(Converted::value).toArray());
    }
  }
}
