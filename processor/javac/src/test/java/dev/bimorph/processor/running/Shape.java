package dev.bimorph.processor.running;

import java.util.List;

/** The type that a generator has in mind for a term. The inferred type may be more general. */
record Shape(String format, List<Shape> parts) {
  static final Shape INT = new Shape("int", List.of());
  static final Shape BOOL = new Shape("bool", List.of());
  static final Shape INTS = new Shape("int list", List.of());

  /** A function that returns its argument at any type, and may have effects on the way. */
  static final Shape IDENTITY = new Shape("(forall a. a -> a)", List.of());

  private static final String ARROW = "(%s -> %s)";

  static Shape pair(Shape first, Shape second) {
    return new Shape("(%s * %s)", List.of(first, second));
  }

  static Shape arrow(Shape parameter, Shape result) {
    return new Shape(ARROW, List.of(parameter, result));
  }

  boolean isFunction() {
    return format.equals(ARROW);
  }

  Shape left() {
    return parts.get(0);
  }

  Shape right() {
    return parts.get(1);
  }

  /** Whether a parameter is polymorphic, so that no {@code let} can name the function. */
  boolean hasRank2() {
    return isFunction() && (left().equals(IDENTITY) || right().hasRank2());
  }

  boolean isPolymorphic() {
    return equals(IDENTITY) || parts.stream().anyMatch(Shape::isPolymorphic);
  }

  @Override
  public String toString() {
    return format.formatted(parts.toArray());
  }
}
