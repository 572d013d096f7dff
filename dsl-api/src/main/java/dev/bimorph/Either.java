package dev.bimorph;

import java.io.Serializable;

/** A value of type {@code a + b}. */
public sealed interface Either<A, B> extends Serializable {
  /** Mappers such as Jackson write this as a property, which tells the two sides apart. */
  default boolean isLeft() {
    return this instanceof Left;
  }

  /** What {@code inl} makes. */
  record Left<A, B>(A value) implements Either<A, B> {}

  /** What {@code inr} makes. */
  record Right<A, B>(B value) implements Either<A, B> {}
}
