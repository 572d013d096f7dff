package dev.bimorph.language.messages;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;

/** The words for a definition that is past a limit. */
public final class LimitErrors {
  private LimitErrors() {}

  public static Rejection patternTooLarge(Span span) {
    return Rejection.limit(
        span,
        "This pattern has more than " + Limits.PATTERN_SIZE + " parts.",
        "Match some of it in an inner `case`.");
  }

  public static Rejection signatureTooLarge(Span span) {
    return asAJavaSignature(span, "has more than " + Limits.EXPORTED_TYPE_SIZE + " parts");
  }

  public static Rejection signatureTooDeep(Span span) {
    return asAJavaSignature(span, "nests more than " + Limits.EXPORTED_TYPE_DEPTH + " levels deep");
  }

  public static Rejection signatureTooLong(Span span) {
    return asAJavaSignature(span, "is longer than a class file allows");
  }

  private static Rejection asAJavaSignature(Span span, String how) {
    return Rejection.limit(
        span,
        "It has a type, but as a Java signature that type " + how + ".",
        "With @Typed(export = false) other definitions of its class can still use it.");
  }

  public static Rejection interfaceIsFull(Span span) {
    return Rejection.limit(
        span,
        "It has a type, but the interface of its class cannot hold one more method: a class file has 65,535 constants.",
        "Move it and the definitions after it to another class, or keep some to this one with @Typed(export = false).");
  }

  public static Rejection tooLarge(Span span) {
    return Rejection.limit(
        span, "This is too large to work through.", "Split it into smaller definitions.");
  }

  public static Rejection termTooLarge(Span span) {
    return Rejection.limit(
        span,
        "This definition has more than " + Limits.TERM_SIZE + " parts.",
        "Split it into several definitions; unlike a helper method, they are not copied.");
  }

  public static Rejection termTooDeep(Span span) {
    return Rejection.limit(
        span,
        "This term is nested more than " + Limits.NESTING + " levels deep.",
        "Split it into several definitions.");
  }

  public static Rejection tooManyValuesAtHand(Span span) {
    return Rejection.limit(
        span,
        "It has a type, but keeps too many values at hand at once for a JVM method.",
        "Split it into several definitions, or keep those values in a list.");
  }

  public static Rejection tooManyParameters(Span span, int most) {
    return Rejection.limit(span, "A Java method has at most " + most + " parameters.");
  }
}
