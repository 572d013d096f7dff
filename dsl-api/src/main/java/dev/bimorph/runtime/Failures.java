package dev.bimorph.runtime;

import dev.bimorph.EvaluationException;

/**
 * Exceptions in terms. A checked one travels as the cause of an {@link EvaluationException}, so
 * that no Java method throws what it does not declare, and a {@code try} sees through that.
 */
public final class Failures {
  private Failures() {}

  /** What to throw for an exception. An {@link Error} is thrown from here. */
  public static RuntimeException unchecked(Object thrown, String definition) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException plain
        ? plain
        : new EvaluationException(definition, (Throwable) thrown);
  }

  /** Throws for a term. It is declared to return, so that it can stand in an expression. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Object raise(Object thrown, String definition) {
    throw unchecked(thrown, definition);
  }

  /** The exception that a {@code try} matches its handlers against. */
  public static Object original(Object caught) {
    return caught instanceof EvaluationException carrier
            && carrier.getCause() instanceof Exception checked
            && !(checked instanceof RuntimeException)
        ? checked
        : caught;
  }
}
