package dev.bimorph.language.syntax;

import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Limits;
import dev.bimorph.language.source.Span;

/** Counts one definition's size and nesting, across its fluent parts, texts and helpers. */
public final class Size {
  private int parts;
  private int depth;

  public void add(int count, Span span) {
    parts += count;
    if (parts > Limits.TERM_SIZE) {
      throw Rejection.limit(
          span.outsideHelpers(),
          "This definition has more than " + Limits.TERM_SIZE + " parts.",
          "Split it into several definitions; unlike a helper method, they are not copied.");
    }
  }

  /** Goes one level deeper, and returns the depth to {@link #leave} back to. */
  public int enter(Span span) {
    if (depth >= Limits.NESTING) {
      throw Rejection.limit(
          span,
          "This term is nested more than " + Limits.NESTING + " levels deep.",
          "Split it into several definitions.");
    }
    return depth++;
  }

  public void leave(int outer) {
    depth = outer;
  }
}
