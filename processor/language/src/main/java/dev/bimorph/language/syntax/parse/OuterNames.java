package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Span;

/** The parser's only questions about the names around a text. It resolves nothing itself. */
public interface OuterNames {
  /**
   * How many components the record of this name has; 0 for an enum constant, and -1 for anything
   * else. {@code let Point x y = p} takes a record apart if there is one, and else defines a
   * function.
   */
  int componentsOf(DottedName name);

  /** Whether a word such as {@code try} names something here, and so is no keyword. */
  boolean isTaken(String name, Span span);
}
