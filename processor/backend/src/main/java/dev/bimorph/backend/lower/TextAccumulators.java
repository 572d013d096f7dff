package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.java.model.JavaMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Gives a loop that only adds to a string a {@code StringBuilder} for it, so that it does not copy
 * the whole text in each round.
 *
 * <pre>
 * before: go(text, xs) = if isEmpty(xs) then text else go(text ^ head(xs), tail(xs))
 * after:  go(text, xs) = loop(new builder(text), xs)
 *         loop(text, xs) = if isEmpty(xs) then toString(text) else loop(append(text, head(xs)), tail(xs))
 * </pre>
 *
 * <p>The text may be read only where the loop ends, and by no other routine.
 */
public final class TextAccumulators {

  private final Routine routine;
  private final int index;
  private final Local text;
  private boolean grows;

  private TextAccumulators(Routine routine, int index) {
    this.routine = routine;
    this.index = index;
    this.text = routine.parameters().get(index);
  }

  /** It comes before captures are found. */
  public static void run(Lowered definition) {
    List<Routine> routines = definition.routines();
    // A new loop goes to the end of the list, and is then searched for another such parameter.
    for (int next = 0; next < routines.size(); next++) {
      Routine routine = routines.get(next);
      for (int i = 0; i < routine.parameters().size(); i++) {
        if (routine.parameters().get(i).representation().equals(Representation.STRING)) {
          TextAccumulators candidate = new TextAccumulators(routine, i);
          if (candidate.onlyGrowsIn(routine.body()) && candidate.isPrivateAmong(routines)) {
            routines.add(candidate.split());
          }
        }
      }
    }
  }

  private boolean isPrivateAmong(List<Routine> routines) {
    return grows
        && routines.stream().allMatch(other -> other.equals(routine) || !reads(other.body()));
  }

  private boolean onlyGrowsIn(FlatCode code) {
    if (!code.endsInCallOf(Set.of(routine))) {
      return true;
    }
    int firstTail = code.firstTail();
    for (int i = 0; i < code.operands().size(); i++) {
      FlatCode operand = code.operand(i);
      if (isRound(code) && i == index) {
        if (!isLonger(operand)) {
          return false;
        }
      } else if (i < firstTail ? reads(operand) : !onlyGrowsIn(operand)) {
        return false;
      }
    }
    return true;
  }

  private boolean isRound(FlatCode code) {
    return code.op() instanceof Op.Call call && call.routine().equals(routine);
  }

  /** Whether code is the text, with or without more after it. */
  private boolean isLonger(FlatCode code) {
    if (code.applies(Builtin.CONCAT)) {
      grows = true;
      return isLonger(code.operand(0)) && !reads(code.operand(1));
    } else if (branches(code)) {
      return beforeTails(code).stream().noneMatch(this::reads)
          && code.tails().stream().allMatch(this::isLonger);
    }
    return isText(code);
  }

  /** An {@code if}, a {@code case} or a {@code let}. A handler could see half an addition. */
  private static boolean branches(FlatCode code) {
    return !code.tails().isEmpty() && !(code.op() instanceof Op.Catch);
  }

  private static List<FlatCode> beforeTails(FlatCode code) {
    return code.operands().subList(0, code.firstTail());
  }

  private boolean reads(FlatCode code) {
    return isText(code) || code.operands().stream().anyMatch(this::reads);
  }

  private boolean isText(FlatCode code) {
    return code.op() instanceof Op.Read read && read.local().equals(text);
  }

  /** Moves the body to a new routine, and returns that. */
  private Routine split() {
    Local builder = new Local(text.name(), Representation.STRING_BUILDER, text.number);
    builder.isNamed = text.isNamed;
    List<Local> parameters = new ArrayList<>(routine.parameters());
    parameters.set(index, builder);
    Routine loop = new Routine("loop", parameters, routine.result());
    loop.definition = routine.definition;
    loop.isScaffolding = routine.isScaffolding;
    loop.isLenient = routine.isLenient;
    loop.define(rewritten(routine.body(), loop, FlatCode.read(builder)));
    List<FlatCode> arguments = new ArrayList<>();
    routine.parameters().forEach(parameter -> arguments.add(FlatCode.read(parameter)));
    arguments.set(
        index, FlatCode.of(Op.Basic.NEW_TEXT, Representation.STRING_BUILDER, arguments.get(index)));
    routine.define(loop.applied(arguments));
    return loop;
  }

  private FlatCode rewritten(FlatCode code, Routine loop, FlatCode builder) {
    List<FlatCode> operands = new ArrayList<>(code.operands());
    if (isRound(code)) {
      operands.set(index, appended(operands.get(index), builder));
      return code.with(operands).with(new Op.Call(loop), code.representation());
    } else if (beforeTails(code).stream().anyMatch(this::reads) || isText(code)) {
      FlatCode whole = FlatCode.of(Op.Basic.WHOLE_TEXT, Representation.STRING, builder);
      return FlatCode.bind(text, whole, code).onLine(code.line());
    }
    operands
        .subList(code.firstTail(), operands.size())
        .replaceAll(tail -> rewritten(tail, loop, builder));
    return code.with(operands);
  }

  private FlatCode appended(FlatCode longer, FlatCode builder) {
    if (longer.applies(Builtin.CONCAT)) {
      return appended(longer.operand(1), appended(longer.operand(0), builder));
    } else if (isText(longer)) {
      return builder;
    } else if (reads(longer)) {
      List<FlatCode> operands = new ArrayList<>(beforeTails(longer));
      longer.tails().forEach(tail -> operands.add(appended(tail, builder)));
      return longer.with(operands).with(longer.op(), Representation.STRING_BUILDER);
    }
    // A builder writes a number or a character as its `toString` would, but makes no string.
    JavaMember member = longer.javaMember();
    boolean isScalar =
        member != null && member.isToString() && longer.operand(0).representation().isPrimitive();
    return FlatCode.of(
        Op.Basic.APPEND_TEXT,
        Representation.STRING_BUILDER,
        builder,
        isScalar ? longer.operand(0) : longer);
  }
}
