package dev.bimorph;

/** A value of type {@code a + b}. */
public sealed interface Either<A, B> {
  /** What {@code inl} makes. */
  record Left<A, B>(A value) implements Either<A, B> {}

  /** What {@code inr} makes. */
  record Right<A, B>(B value) implements Either<A, B> {}
}
