package dev.bimorph.language.messages;

import dev.bimorph.language.base.types.Type;
import java.util.List;

/**
 * The innermost parts at which two types fail to agree.
 *
 * @param origins the earlier places at which inference learned those parts, as far as it knows them
 * @param cycle for {@link Cause#GROWING}, the way from {@code right} back to itself
 */
public record Clash(
    Cause cause, Type left, Type right, List<Problem.Occurrence> origins, List<Step> cycle) {
  /** How they fail. */
  public enum Cause {
    /** Two different constructors. */
    DIFFERENT,
    /** The left would have to equal the right, which contains it. */
    INFINITE,
    /** The left would have to be larger than itself, through instances that contain it. */
    GROWING,
    /** The left, an object type, lists labels that are selected, and the right lacks one. */
    MISSING_LABEL
  }

  /** The type before it contains this one, or else is an instance of it. */
  public record Step(boolean isPart, Type type) {}
}
