package dev.bimorph.language.choose;

/**
 * How far the choices may go from the types that are written. A group is solved with the least that
 * works, so a term that has a type as Java would read it keeps that reading.
 */
enum Freedom {
  /** A literal that is no operand has its own type, and a definition its printed one. */
  NONE,
  /** Those take the type that is wanted. An operator's operands still have one type. */
  LITERALS,
  /**
   * An operand may also be widened. The {@code n} of {@code let n = 5} is then an {@code int}, as
   * Java's {@code var} would be, so that {@code n / 2} is 2.
   */
  WIDENING,
  /** That too takes the type that is wanted. */
  NAMED_LITERALS;

  boolean widens() {
    return compareTo(WIDENING) >= 0;
  }
}
