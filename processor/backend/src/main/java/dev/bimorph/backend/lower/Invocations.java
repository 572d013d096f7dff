package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.vocabulary.Builtin;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Calls of function values. */
final class Invocations {
  private static final Set<Builtin> CANNOT_FAIL =
      EnumSet.of(
          Builtin.PLUS,
          Builtin.MINUS,
          Builtin.TIMES,
          Builtin.NEGATE,
          Builtin.NOT,
          Builtin.NIL,
          Builtin.CONS,
          Builtin.PAIR,
          Builtin.FST,
          Builtin.SND);

  private Invocations() {}

  /**
   * {@code f a b} applies {@code f} to {@code a} before it evaluates {@code b}. So two arguments go
   * in one call only if nobody could tell when the second was evaluated.
   */
  static FlatCode of(FlatCode function, List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
    FlatCode result = function;
    for (int next = 0; next < arguments.size(); ) {
      int count = next + 1 < arguments.size() && isInert(arguments.get(next + 1)) ? 2 : 1;
      List<FlatCode> operands = new ArrayList<>(List.of(result));
      operands.addAll(arguments.subList(next, next + count));
      result = fit.apply(new FlatCode(Op.Basic.INVOKE, Representation.OBJECT, operands));
      next += count;
    }
    return result;
  }

  static boolean isInert(FlatCode code) {
    boolean harmless =
        code.isAtom()
            || code.op() instanceof Op.Closure
            || (code.op() instanceof Op.Strict strict
                && strict.constant() instanceof Builtin builtin
                && CANNOT_FAIL.contains(builtin));
    return harmless && code.operands().stream().allMatch(Invocations::isInert);
  }
}
