package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is to the construct around it, which is why a type is expected of it.
 *
 * @param of the name of the function, operator or label, if it has one
 * @param index which argument it is, from 0
 * @param isResult whether the expression is only the body of a function that has this role
 * @param overload the Java signature that was chosen from several, if there was a choice
 * @param head where the function or operator stands that expects the type
 * @param parameter the name of the record's component that it is, or of the definition that needs
 *     it
 */
public record Role(
    Position position,
    @Nullable String of,
    int index,
    boolean isResult,
    @Nullable String overload,
    @Nullable Span head,
    @Nullable String parameter) {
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
    ALTERNATIVE,
    LET_NAME,
    GUARD,
    ARM,
    REFINED_ARM,
    HANDLER,
    TRIED,
    ASCRIBED,
    MEMBER,
    COMPONENT,
    SELECTED_FROM,
    RECURSIVE_DEFINITION,
    POLYMORPHIC_ARGUMENT,
    DECLARED,
    LINKED,
    NEEDED
  }

  public static Role of(Position position) {
    return new Role(position, null, 0, false, null, null, null);
  }

  public static Role of(Position position, String of) {
    return new Role(position, of, 0, false, null, null, null);
  }

  public static Role argument(@Nullable String function, int index, @Nullable String overload) {
    return new Role(Position.ARGUMENT, function, index, false, overload, null, null);
  }

  /** The role of the body of a function that has this role. */
  public Role asResult() {
    return new Role(position, of, index, true, overload, head, parameter);
  }

  public Role expectedBy(Span where) {
    return new Role(position, of, index, isResult, overload, where, parameter);
  }

  /** Of a Java member, whose parameters have names worth showing only if it makes a record. */
  public Role named(@Nullable MemberDeclaration member) {
    if (member == null
        || member.invocation() != JavaMember.Invocation.RECORD_CONSTRUCTOR
        || index >= member.parameterNames().size()) {
      return this;
    }
    return new Role(
        position, of, index, isResult, overload, head, member.parameterNames().get(index));
  }

  boolean isOperand() {
    return position == Position.LEFT_OPERAND
        || position == Position.RIGHT_OPERAND
        || position == Position.ONLY_OPERAND;
  }
}
