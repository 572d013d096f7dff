package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Role;
import java.util.List;
import java.util.stream.Stream;

/** What to make of the error that a group gets with every choice at its default. */
final class DefaultErrors {
  private DefaultErrors() {}

  /**
   * Whether other choices could cure it. An operator only puts one scalar for another, and a
   * record's constructor only converts its arguments, so neither cures a type that would contain
   * itself.
   */
  static boolean mayGoAway(Problem problem, List<Choice> choices) {
    Clash clash = problem.clash();
    boolean isStructural =
        clash != null
            && (clash.cause() == Clash.Cause.INFINITE || clash.cause() == Clash.Cause.GROWING);
    return !(problem instanceof Problem.OutOfBudget)
        && choices.stream()
            .anyMatch(
                choice ->
                    !isStructural
                        || (choice instanceof CallChoice call && !call.isRecordConstructor()));
  }

  /** Whether it says more than the error that the search for other choices ended in. */
  static boolean isClearer(Problem atDefaults, Problem later) {
    return isSameComplaint(atDefaults, later) || suitsNoOperator(atDefaults);
  }

  /** The same complaint is clearer with the defaults' types than with the stand-ins' variables. */
  private static boolean isSameComplaint(Problem first, Problem later) {
    return later.getClass() == first.getClass()
        && later.span().equals(first.span())
        && !(later instanceof Problem.Mismatch mismatch
            && !mismatch.expected().has(Type.Feature.VARIABLE));
  }

  /**
   * True if no operator accepts this operand. A stand-in would, and the error would then point at a
   * later, innocent place.
   */
  private static boolean suitsNoOperator(Problem problem) {
    return problem instanceof Problem.Mismatch p
        && (p.role().position() == Role.Position.LEFT_OPERAND
            || p.role().position() == Role.Position.RIGHT_OPERAND)
        && p.expected().is(Head.INT)
        && Stream.of(Head.BOOL, Head.UNIT, Head.LIST, Head.ARROW).anyMatch(p.found()::is);
  }
}
