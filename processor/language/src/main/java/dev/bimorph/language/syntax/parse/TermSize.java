package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.LimitErrors;

/** Counts one definition's size and nesting, across its fluent parts, texts and helpers. */
public final class TermSize {
  private int parts;
  private int depth;

  public void add(int count, Span span) {
    parts += count;
    if (parts > Limits.TERM_SIZE) {
      throw LimitErrors.termTooLarge(span.outsideHelpers());
    }
  }

  /** Goes one level deeper, and returns the depth to {@link #leave} back to. */
  public int enter(Span span) {
    if (depth >= Limits.NESTING) {
      throw LimitErrors.termTooDeep(span);
    }
    return depth++;
  }

  public void leave(int outer) {
    depth = outer;
  }
}
