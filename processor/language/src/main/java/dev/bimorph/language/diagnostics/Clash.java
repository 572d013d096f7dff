package dev.bimorph.language.diagnostics;

import dev.bimorph.language.types.Type;

/** The innermost parts at which two types fail to agree. */
public record Clash(Cause cause, Type left, Type right) {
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
}
