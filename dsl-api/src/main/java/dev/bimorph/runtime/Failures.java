package dev.bimorph.runtime;

import dev.bimorph.EvaluationException;

/**
 * Exceptions in terms. A checked one travels as the cause of an {@link EvaluationException}, so
 * that no Java method throws what it does not declare, and a {@code try} sees through that.
 */
public final class Failures {
  /** No definition has a blank in its name. */
  private static final String AT = " at ";

  private Failures() {}

  /** What to throw for an exception. An {@link Error} is thrown from here. */
  public static RuntimeException unchecked(Object thrown, String site) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException plain
        ? plain
        : new EvaluationException(definitionOf(site), thrown + placeOf(site), (Throwable) thrown);
  }

  /** Throws for a term. It is declared to return, so that it can stand in an expression. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Object raise(Object thrown, String site) {
    throw unchecked(thrown, site);
  }

  /** The exception that a {@code try} matches its handlers against. */
  public static Object original(Object caught) {
    return caught instanceof EvaluationException carrier
            && carrier.getCause() instanceof Exception checked
            && !(checked instanceof RuntimeException)
        ? checked
        : caught;
  }

  /**
   * What to throw where Java declares these exceptions. One of them that {@code caught} carries is
   * thrown from here, as itself.
   */
  public static RuntimeException leaving(EvaluationException caught, Class<?>... declared) {
    Object carried = original(caught);
    for (Class<?> type : declared) {
      if (type.isInstance(carried)) {
        throw Failures.<RuntimeException>undeclared((Throwable) carried);
      }
    }
    return caught;
  }

  /** The caller declares it, in a way that javac cannot see from here. */
  @SuppressWarnings("unchecked")
  static <T extends Throwable> RuntimeException undeclared(Throwable checked) throws T {
    throw (T) checked;
  }

  /** Where a failure stands, as the other methods of the runtime take it. */
  public static String site(String definition, String file, int line) {
    return definition + AT + file + ":" + line;
  }

  /** What {@code fail} and its like throw. */
  public static EvaluationException failure(String site, String reason) {
    return new EvaluationException(definitionOf(site), reason + placeOf(site));
  }

  private static String definitionOf(String site) {
    return site.substring(0, site.indexOf(AT));
  }

  private static String placeOf(String site) {
    return " (" + site.substring(site.indexOf(AT) + AT.length()) + ")";
  }
}
