package dev.bimorph.language.base.limits;

/** The limits that docs/limits.md states. Past one, the error is {@code Limit}. */
public final class Limits {
  /** Tokens and Java expressions in one definition, with its helpers expanded. */
  public static final int TERM_SIZE = 200_000;

  /** Levels of nesting in one definition; each operator of a chain is one. */
  public static final int NESTING = 12_000;

  /** Parts of one pattern, each of which nests the generated code one level deeper. */
  public static final int PATTERN_SIZE = 150;

  /** Parts of an exported type, written out as a tree. */
  public static final int EXPORTED_TYPE_SIZE = 2_000;

  /** Nesting of type arguments in a Java signature. */
  public static final int EXPORTED_TYPE_DEPTH = 120;

  /** Steps of work for one definition or recursive group, unless an option sets another number. */
  public static final long DEFAULT_BUDGET = 30_000_000;

  /** Steps for each system or rewrite that a hint tries. */
  public static final long HINT_BUDGET = 300_000;

  private Limits() {}
}
