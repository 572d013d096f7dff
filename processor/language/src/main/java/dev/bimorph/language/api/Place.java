package dev.bimorph.language.api;

/**
 * Some characters of a text, and what is said of them.
 *
 * @param text which of the caller's texts they are in
 * @param start the offset of the first
 * @param end the offset after the last
 * @param label what is said, which may be empty
 */
public record Place(Text text, int start, int end, String label) {
  /** The texts that a caller gives. */
  public enum Text {
    /** The term. */
    TERM,
    /** A type, or a problem of semi-unification. */
    TYPE,
    /** Declarations of classes. */
    DECLARATIONS,
    /** A program. */
    PROGRAM
  }
}
