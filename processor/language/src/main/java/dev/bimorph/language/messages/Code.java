package dev.bimorph.language.messages;

import java.util.Locale;

/** The code in an error's {@code [Bimorph/CODE]}. */
public enum Code {
  UNTYPABLE,
  UNDECIDED,
  SIGNATURE,
  TYPABLE,
  SYNTAX,
  UNRESOLVED,
  UNSUPPORTED,
  MATCH,
  HOLE,
  NAME,
  LIMIT,
  INTERNAL;

  /** As users see it, such as {@code Untypable}. */
  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
