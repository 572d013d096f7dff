package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import java.util.Arrays;

/** The words for a bug of ours. */
public final class InternalErrors {
  private static final String PLEASE_REPORT =
      "Please file a bug report with the definition and this line:";

  private InternalErrors() {}

  static Rejection bug(Span span, Throwable bug) {
    String place =
        Arrays.stream(bug.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.bimorph."))
            .findFirst()
            .map(frame -> " in " + frame)
            .orElse("");
    return Rejection.of(
        Code.INTERNAL,
        span,
        "Bimorph failed on this definition, through a bug of its own.",
        PLEASE_REPORT,
        bug + place);
  }

  /** {@code maker} is the system or the pass whose core the kernel refused. */
  public static Rejection refusedByKernel(Span span, String maker, String rule) {
    return Rejection.of(
        Code.INTERNAL,
        span,
        "Bimorph found a type, but its own check of that finding failed here, so it generates no code.",
        PLEASE_REPORT,
        "kernel rule " + rule + ", after " + maker);
  }
}
