package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;

/**
 * A parameter or result in Java: its type there, and how a term's value gets in or out.
 *
 * @param acceptsNull whether another member's result may go straight into it without a check
 */
public record JavaSlot(ErasedType type, Crossing crossing, boolean acceptsNull) {
  public static final JavaSlot OBJECT = new JavaSlot(ErasedType.OBJECT, Crossing.Same.VALUE);

  public JavaSlot(ErasedType type, Crossing crossing) {
    this(type, crossing, false);
  }

  public static JavaSlot primitive(String keyword) {
    return new JavaSlot(ErasedType.primitive(keyword), Crossing.Same.VALUE);
  }

  public static JavaSlot of(JavaClass type) {
    return new JavaSlot(ErasedType.of(type), Crossing.Same.VALUE);
  }

  /** The same for a value that may be null, which then crosses as it is. */
  public JavaSlot orNull() {
    return new JavaSlot(type, new Crossing.OrNull(crossing), acceptsNull);
  }
}
