package dev.bimorph.language.problem;

/**
 * What an expression is to the construct around it, which is why a type is expected of it.
 *
 * @param of the name of the function, operator or label, or "" if it has none
 * @param index which argument it is, from 0
 * @param isResult whether the expression is only the body of a function that has this role
 * @param overload the Java signature that was chosen from several, or ""
 */
public record Role(Kind kind, String of, int index, boolean isResult, String overload) {
  /** The constructs. */
  public enum Kind {
    ARGUMENT,
    OPERAND,
    CONDITION,
    ELSE_BRANCH,
    ELEMENT,
    SCRUTINEE,
    PATTERN,
    PATTERN_NAME,
    LET_NAME,
    GUARD,
    ARM,
    ASCRIBED,
    MEMBER,
    SELECTED_FROM,
    RECURSIVE_DEFINITION,
    POLYMORPHIC_ARGUMENT
  }

  public static Role of(Kind kind, String of) {
    return new Role(kind, of, 0, false, "");
  }

  public Role asResult(boolean result) {
    return new Role(kind, of, index, result, overload);
  }
}
