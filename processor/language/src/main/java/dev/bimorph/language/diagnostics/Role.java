package dev.bimorph.language.diagnostics;

import java.lang.String;

import org.jspecify.annotations.Nullable;

/**
 * What an expression is to the construct around it, which is why a type is expected of it.
 *
 * @param of the name of the function, operator or label, if it has one
 * @param index which argument it is, from 0
 * @param isResult whether the expression is only the body of a function that has this role
 * @param overload the Java signature that was chosen from several, if there was a choice
 */
public record Role(
    Position position,
    @Nullable String of,
    int index,
    boolean isResult,
    @Nullable String overload) {
  /** The places in which a type is expected. */
  public enum Position {
    ARGUMENT,
    LEFT_OPERAND,
    RIGHT_OPERAND,
    ONLY_OPERAND,
    CONDITION,
    ELSE_BRANCH,
    ELEMENT,
    SCRUTINEE,
    PATTERN,
    PATTERN_NAME,
    LET_NAME,
    GUARD,
    ARM,
    HANDLER,
    TRIED,
    ASCRIBED,
    MEMBER,
    COMPONENT,
    SELECTED_FROM,
    RECURSIVE_DEFINITION,
    POLYMORPHIC_ARGUMENT
  }

  public static Role of(Position position) {
    return new Role(position, null, 0, false, null);
  }

  public static Role of(Position position, String of) {
    return new Role(position, of, 0, false, null);
  }

  public static Role argument(@Nullable String function, int index, @Nullable String overload) {
    return new Role(Position.ARGUMENT, function, index, false, overload);
  }

  /** The role of the body of a function that has this role. */
  public Role asResult() {
    return new Role(position, of, index, true, overload);
  }

  boolean isOperand() {
    return position == Position.LEFT_OPERAND
        || position == Position.RIGHT_OPERAND
        || position == Position.ONLY_OPERAND;
  }
}
