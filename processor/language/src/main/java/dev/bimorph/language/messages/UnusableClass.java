package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;

/**
 * Thrown while a class is being described, where no term's place is at hand. {@link
 * Rejection#contain} turns it into an error of the definition that asked.
 */
public final class UnusableClass extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;
  private final String advice;

  private UnusableClass(Code code, String what, String advice) {
    super(what, null, false, false);
    this.code = code;
    this.advice = advice;
  }

  /** It is {@code Unresolved}, so the term waits for what other processors may yet write. */
  public static UnusableClass needsMissing(String user, String missing) {
    return new UnusableClass(
        Code.UNRESOLVED,
        "`" + user + "` needs the class `" + missing + "`, which does not exist.",
        "If another processor writes it, that must happen before the last round.");
  }

  public static UnusableClass preview(String name) {
    return new UnusableClass(
        Code.UNSUPPORTED,
        "`" + name + "` is a preview API of this JDK.",
        "Compile and run with --enable-preview, or do without it.");
  }

  Rejection at(Span span) {
    return Rejection.of(code, span, String.valueOf(getMessage()), advice);
  }
}
