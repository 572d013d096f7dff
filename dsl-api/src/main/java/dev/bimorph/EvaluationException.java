package dev.bimorph;

/**
 * Thrown by {@code fail}, {@code hd []}, {@code tl []} and a recursive value read too early. It
 * also carries a checked exception out of a term, as its cause. Its message ends in the file and
 * line, as in {@code Lists.FIRST: hd of an empty list (Lists.java:12)}.
 */
public final class EvaluationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String definition;

  /** A failure of {@code definition}, named as in {@code Lists.MAP}. */
  public EvaluationException(String definition, String reason) {
    super(definition + ": " + reason);
    this.definition = definition;
  }

  /** A checked exception that {@code definition} threw, or that a method threw which it called. */
  public EvaluationException(String definition, Throwable cause) {
    this(definition, String.valueOf(cause), cause);
  }

  /** The same, with the text that follows the definition in the message. */
  public EvaluationException(String definition, String reason, Throwable cause) {
    super(definition + ": " + reason, cause);
    this.definition = definition;
  }

  /** The definition that failed, named as in {@code Lists.MAP}. */
  public String definition() {
    return definition;
  }
}
