package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.source.Span;
import java.util.List;

/**
 * Asks for one substitution of its own that takes each general type to its instance, and leaves the
 * fixed variables alone: those of {@code fixedLevel} or lower, and those in {@code fixed}.
 */
public record Inequation(List<Side> sides, int fixedLevel, List<Node> fixed) {
  /** {@code general <= instance}, for the use of {@code name} at {@code span}. */
  public record Side(Node general, Node instance, String name, Span span) {}
}
