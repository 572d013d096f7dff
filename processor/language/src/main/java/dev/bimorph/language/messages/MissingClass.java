package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;

/**
 * Thrown where a class's description needs a class that does not exist, perhaps only because
 * another processor has yet to write it. {@link Rejection#contain} gives it the definition's place.
 */
public final class MissingClass extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MissingClass(String user, String missing) {
    super(
        "`" + user + "` needs the class `" + missing + "`, which does not exist.",
        null,
        false,
        false);
  }

  Rejection at(Span span) {
    return Rejection.unresolved(
        span,
        String.valueOf(getMessage()),
        "If another processor writes it, that must happen before the last round.");
  }
}
