package dev.bimorph;

/** Thrown by {@code fail}, {@code hd []}, {@code tl []} and a recursive value read too early. */
public final class EvaluationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String definition;

  /** A failure of {@code definition}, named as in {@code Lists.MAP}. */
  public EvaluationException(String definition, String reason) {
    super(definition + ": " + reason);
    this.definition = definition;
  }

  /** The definition that failed, named as in {@code Lists.MAP}. */
  public String definition() {
    return definition;
  }
}
