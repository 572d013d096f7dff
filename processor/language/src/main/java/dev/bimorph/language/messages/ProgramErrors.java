package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;

/** The words for the faults that only a program or a declaration in text can have. */
public final class ProgramErrors {
  private ProgramErrors() {}

  public static Rejection definesNothing(Span span) {
    return Rejection.syntax(
        span,
        "This definition has no name, so nothing would ever compute it.",
        "Give it a name, or write it with `in` and a body.");
  }

  public static Rejection primitiveArgument(Span span, String primitive) {
    return Rejection.syntax(
        span,
        "Java takes no `" + primitive + "` as a type argument.",
        "Write its class, as in `List<Integer>`.");
  }
}
