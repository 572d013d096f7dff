package dev.bimorph.language.infer.topdown.reference;

/** Ends an algorithm that has failed, or has outgrown the bounds of these naive references. */
final class NoType extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Answer answer;

  NoType(Answer answer) {
    super(null, null, false, false);
    this.answer = answer;
  }

  /** For a rule that tries something else after a failure. A bound is no reason to do so. */
  void rethrowIfOutOfBounds() {
    if (answer.equals(Answer.OUT_OF_BOUNDS)) {
      throw this;
    }
  }
}
