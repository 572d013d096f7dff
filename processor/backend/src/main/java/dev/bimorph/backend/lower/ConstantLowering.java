package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lowers the uses of constants: literals, operators, constructors and Java's members. */
final class ConstantLowering {
  private final Lowering lowering;

  ConstantLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  /** A constant that is used as a function value: {@code (+)} becomes {@code fn(x, y) = x + y}. */
  Routine routineFor(Core.Primitive primitive) {
    Constant constant = primitive.constant();
    List<Local> parameters =
        Stream.generate(() -> lowering.local("x", Representation.OBJECT))
            .limit(constant.arity())
            .toList();
    Routine routine = lowering.add(new Routine("fn", parameters, null));
    routine.define(
        operation(
                constant,
                parameters.stream().map(FlatCode::read).toList(),
                primitive.type().after(constant.arity()))
            .onLine(lowering.lineOf(primitive.span())));
    return routine;
  }

  /** A constant with all its operands. */
  FlatCode applied(Constant constant, List<Core> operands, Type result) {
    List<FlatCode> x =
        lowering.operands(
            operands,
            IntStream.range(0, operands.size()).mapToObj(i -> Demand.of(constant, i)).toList());
    if (!(constant instanceof Constant.Foreign java)) {
      return operation(constant, x, result);
    }
    JavaMember member = java.member();
    if (java.equals(Constant.Foreign.AS_TEXT)) {
      Core part = operands.get(0);
      return isText(part) ? x.get(0) : operation(Constant.Foreign.asText(part.type()), x);
    }
    List<JavaSlot> slots = new ArrayList<>(member.parameters());
    for (int i = 0; i < slots.size(); i++) {
      JavaSlot slot = slots.get(i);
      if (slot.crossing() instanceof Crossing.Callback callback) {
        boolean mayGiveNull = JavaResults.takesNullFromCallback(member, i);
        slots.set(
            i,
            new JavaSlot(
                slot.type(),
                forDemands(callback, lowering.usage.demandsOf(operands.get(i)), mayGiveNull),
                slot.acceptsNull()));
        x.set(i, mayGiveNull ? lowering.results.lenientFunction(x.get(i)) : x.get(i));
      }
    }
    return operation(new Constant.Foreign(member.with(slots, member.result())), x);
  }

  /** Whether a term names a string that is not Java's null, which would be written "null". */
  private boolean isText(Core term) {
    return term.type().is(Head.STRING)
        && Erasure.of(term) instanceof Core.Variable name
        && !lowering.usage.demandOf(name.binder()).mayBeNull();
  }

  /** A callback checks and copies its arguments only as far as its function needs that. */
  private static Crossing forDemands(
      Crossing.Callback callback, List<Demand> demands, boolean mayGiveNull) {
    Crossing.Method method = callback.method();
    List<JavaSlot> parameters = new ArrayList<>(method.parameters());
    for (int i = 0; i < Math.min(parameters.size(), demands.size()); i++) {
      parameters.set(i, demands.get(i).onlyReading().on(parameters.get(i)));
    }
    JavaSlot result = mayGiveNull ? Demand.NULLABLE.on(method.result()) : method.result();
    return new Crossing.Callback(
        callback.type(),
        new Crossing.Method(method.name(), parameters, result, method.thrown()),
        callback.declarer(),
        callback.bridges());
  }

  /** {@code fix g} cannot work where its type shows that the result is no function. */
  private FlatCode operation(Constant constant, List<FlatCode> x, Type result) {
    if (constant != Builtin.FIX || result.body().is(Head.ARROW) || result.body().isVariable()) {
      return operation(constant, x);
    }
    FlatCode failure =
        operation(
            Builtin.FAIL,
            List.of(FlatCode.literal("the argument of fix was read before it had a value")));
    return FlatCode.then(x.get(0), failure);
  }

  /** {@code fst (a, b)} evaluates both, and makes no pair. */
  FlatCode side(Core.Operation pair, int index) {
    Local wanted =
        lowering.local(
            index == 0 ? "first" : "second", lowering.types.of(pair.operands().get(index).type()));
    FlatCode first = lowering.operand(pair.operands().get(0));
    FlatCode second = lowering.operand(pair.operands().get(1));
    return index == 0
        ? FlatCode.bind(wanted, first, FlatCode.then(second, FlatCode.read(wanted)))
        : FlatCode.then(first, FlatCode.bind(wanted, second, FlatCode.read(wanted)));
  }

  FlatCode operation(Symbol constant, List<FlatCode> x) {
    if (constant instanceof Constant.Literal literal) {
      return FlatCode.literal(literal.value());
    } else if (constant instanceof Constant.ListOf) {
      return lowering.outliner.list(x);
    } else if (constant == Builtin.IF) {
      return FlatCode.choose(x.get(0), x.get(1), x.get(2));
    } else if (constant == Builtin.FINALLY) {
      return new FlatCode(Op.Basic.FINALLY, x.get(0).representation(), x);
    } else if (constant == Builtin.AND) {
      return FlatCode.choose(x.get(0), x.get(1), FlatCode.literal(false));
    } else if (constant == Builtin.OR) {
      return FlatCode.choose(x.get(0), FlatCode.literal(true), x.get(1));
    }
    return new FlatCode(
        new Op.Strict(constant), FlatCode.resultOf(constant), lowering.outliner.fit(x));
  }
}
