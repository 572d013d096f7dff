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
  /** An operand may also be widened. */
  WIDENING
}
