package dev.bimorph;

/**
 * Thrown by {@code fail}, {@code hd []}, {@code tl []} and a recursive value read too early. It
 * also carries a checked exception out of a term, as its cause.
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
    super(definition + ": " + cause, cause);
    this.definition = definition;
  }

  /** The definition that failed, named as in {@code Lists.MAP}. */
  public String definition() {
    return definition;
  }
}
