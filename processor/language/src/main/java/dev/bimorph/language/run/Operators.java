package dev.bimorph.language.run;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.runtime.Boundary;
import dev.bimorph.runtime.ConsList;
import dev.bimorph.runtime.Ops;
import java.util.List;
import java.util.Optional;

/** The constants of the notation, applied to their operands. */
final class Operators {
  /** Copying this many characters counts as a step. */
  static final int CHARACTERS_PER_STEP = 32;

  private Operators() {}

  static Operand of(Constant constant, List<Operand> operands, Site site) {
    if (constant instanceof Constant.Literal literal) {
      return Operand.constant(literal.value());
    } else if (constant instanceof Constant.ListOf) {
      return slots -> {
        Evaluator.of(slots).spend(operands.size());
        return ConsList.literal(Operand.all(operands, slots));
      };
    }
    Operand a = operands.isEmpty() ? Operand.constant(Unit.UNIT) : operands.get(0);
    Operand b = operands.size() < 2 ? Operand.constant(Unit.UNIT) : operands.get(1);
    if (constant instanceof Constant.Operator typed) {
      return Numbers.of(typed.builtin(), typed.operand().head(), a, b, site);
    }
    return constant instanceof Constant.Ascription ? a : builtin((Builtin) constant, a, b, site);
  }

  private static Operand builtin(Builtin builtin, Operand a, Operand b, Site site) {
    return switch (builtin) {
      case PAIR -> slots -> new Pair<>(a.of(slots), b.of(slots));
      case FST -> slots -> Ops.first(a.of(slots));
      case SND -> slots -> Ops.second(a.of(slots));
      case NIL -> Operand.constant(ConsList.NIL);
      case CONS -> slots -> ConsList.cons(a.of(slots), ConsList.from(b.of(slots)));
      case HD ->
          slots ->
              Boundary.present(
                  nonEmpty(a.of(slots), "hd", slots, site).iterator().next(), "a Java list");
      case TL -> slots -> ConsList.from(nonEmpty(a.of(slots), "tl", slots, site)).tail();
      case NULL -> slots -> ((List<?>) a.of(slots)).isEmpty();
      case NOT -> slots -> !(Boolean) a.of(slots);
      case INL -> slots -> new Either.Left<>(a.of(slots));
      case INR -> slots -> new Either.Right<>(a.of(slots));
      case SOME -> slots -> Optional.of(a.of(slots));
      case NONE -> Operand.constant(Optional.empty());
      case REF -> slots -> new Ref<>(a.of(slots));
      case GET -> slots -> Ops.get(a.of(slots));
      case SET -> slots -> Ops.set(a.of(slots), b.of(slots));
      case NEGATE, PLUS, MINUS, TIMES, DIV, MOD, LT, LE, GT, GE, COMPARE ->
          Numbers.of(builtin, Head.INT, a, b, site);
      case EQ -> slots -> Equalities.hold(a.of(slots), b.of(slots), Evaluator.of(slots), site);
      case NE -> slots -> !Equalities.hold(a.of(slots), b.of(slots), Evaluator.of(slots), site);
      case CONCAT ->
          slots -> concat((String) a.of(slots), (String) b.of(slots), Evaluator.of(slots));
      case FAIL ->
          slots -> {
            throw site.failure(Evaluator.of(slots), (String) a.of(slots));
          };
      case THROW ->
          slots -> {
            throw site.thrown(Evaluator.of(slots), (Throwable) a.of(slots));
          };
      case LAZY -> slots -> new Delayed((FunctionValue.Closure) a.of(slots));
      case IF, AND, OR, FIX, FINALLY, GUARD, FORCE ->
          throw new AssertionError(builtin + " is the compiler's.");
    };
  }

  private static List<?> nonEmpty(Object list, String operator, Object[] slots, Site site) {
    if (((List<?>) list).isEmpty()) {
      throw site.failure(Evaluator.of(slots), operator + " of an empty list");
    }
    return (List<?>) list;
  }

  private static String concat(String a, String b, Evaluator evaluator) {
    evaluator.spend(((long) a.length() + b.length()) / CHARACTERS_PER_STEP);
    return a.concat(b);
  }
}
