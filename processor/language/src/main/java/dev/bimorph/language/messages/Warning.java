package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;

/**
 * Something in a definition that has a type, but is probably not what was meant.
 *
 * @param headline what follows the definition's name
 */
public record Warning(Code code, Span span, String headline, String what) {
  public static Warning unreachableArm(Span pattern) {
    return new Warning(
        Code.MATCH,
        pattern,
        "has an arm that can never be reached.",
        "The arms before it match every value that this pattern does:");
  }

  public static Warning unreachableHandler(Span exception) {
    return new Warning(
        Code.MATCH,
        exception,
        "has a handler that can never be reached.",
        "A handler before it catches every exception of this class:");
  }

  /** Java takes any object there, and so does a term. */
  public static Warning neverFound(
      Span argument, String member, String role, Type given, Type held) {
    TypePrinter types = TypePrinter.forMessage();
    return new Warning(
        Code.MATCH,
        argument,
        "looks for what cannot be there.",
        "This is of type `"
            + types.print(given)
            + "`, so it can be no "
            + role
            + " of type `"
            + types.print(held)
            + "`, and `"
            + member
            + "` never finds it:");
  }

  public String message(String definition) {
    return "[Bimorph/"
        + code.label()
        + "] "
        + definition
        + " "
        + headline
        + "\n"
        + what
        + "\n"
        + String.join("\n", Excerpt.of(span, ""));
  }
}
