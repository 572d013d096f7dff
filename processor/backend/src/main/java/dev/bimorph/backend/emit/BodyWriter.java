package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.emit.JavaExpr.Precedence;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.base.vocabulary.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes first-order code as the statements of one method.
 *
 * <pre>
 * before: g(f(x), first of: when p: 1; 2)
 * after:  Object value = f(x);
 *         int value2;
 *         match: { if (p) { value2 = 1; break match; } value2 = 2; break match; }
 *         return g(value, value2);
 * </pre>
 *
 * <p>Java has no expression for the second operand, so it becomes statements, and the operands
 * before it are saved in variables first to keep the order of evaluation. An operand on another of
 * the user's lines is saved too, so that each statement stands for one line.
 */
final class BodyWriter {
  /** A longer expression is saved in a variable, for people and for javac's stack. */
  private static final int LONGEST_EXPRESSION = 24;

  /** A variable to assign, and the labelled block to leave afterwards, or "". */
  private record ResultVariable(String variable, Representation representation, String label) {}

  private final Statements out;

  private final Operations operations;
  private final MethodVariables variables;
  private final CallWriter calls;

  /** Null in a typed method, which only converts and calls. */
  private @Nullable ExitWriter exits;

  private Set<Local> storedScalars = Set.of();

  BodyWriter(Statements out, Operations operations, MethodVariables variables, CallWriter calls) {
    this.out = out;
    this.operations = operations;
    this.variables = variables;
    this.calls = calls;
  }

  /** Writes the statements of a routine whose parameters have been declared. */
  void writeBody(Routine routine, ExitWriter ownExits) {
    exits = ownExits;
    storedScalars = routine.body().storedScalars();
    boolean repeats = ownExits.repeats();
    if (repeats) {
      out.open("while (true)");
    }
    into(routine.body(), null);
    if (repeats) {
      out.close();
    }
  }

  private ExitWriter exits() {
    return requireNonNull(exits);
  }

  /**
   * Writes the statements that compute {@code code}, and return what {@code finish} makes of it.
   */
  void writeReturning(FlatCode code, UnaryOperator<JavaExpr> finish) {
    out.statement("return $L", finish.apply(value(code)));
  }

  /** Goes to the line of some code, if it has one, and returns the line to come back to. */
  private int moveTo(FlatCode code) {
    int outer = out.userLine();
    if (code.line() != 0) {
      out.moveTo(code.line());
    }
    return outer;
  }

  private boolean isOnAnotherLine(FlatCode code) {
    return code.line() != 0 && code.line() != out.userLine();
  }

  private Operations operations() {
    return operations.onLine(out.userLine());
  }

  /** Computes code into a target, or else returns it. */
  private void into(FlatCode code, @Nullable ResultVariable target) {
    int outer = moveTo(code);
    intoOnItsLine(code, target);
    out.moveTo(outer);
  }

  private void intoOnItsLine(FlatCode code, @Nullable ResultVariable target) {
    Op op = code.op();
    if (op instanceof Op.Bind bind) {
      bind(bind.local(), code.operand(0));
      into(code.operand(1), target);
    } else if (op == Op.Basic.WHEN) {
      when(code.operand(0), code.operand(1), target);
      out.close();
    } else if (op == Op.Basic.FIRST_OF) {
      firstOf(code.operands(), target);
    } else if (op instanceof Op.Catch handler) {
      attempt(handler.local(), code, target);
    } else if (op == Op.Basic.FINALLY) {
      tried(code.operand(0), target);
      out.next("finally");
      variables.saved(value(code.operand(1)), "ignored");
      out.close();
    } else if (op == Op.Basic.IF
        && (!isConnective(code)
            || needsStatements(code)
            || (target == null && (exits().loops(code) || exits().mayCallUnknownCode(code))))) {
      when(code.operand(0), code.operand(1), target);
      boolean leaves = target == null || !target.label().isEmpty();
      if (leaves) {
        out.close();
        into(code.operand(2), target);
      } else {
        out.next("else");
        into(code.operand(2), target);
        out.close();
      }
    } else if (target == null) {
      leave(code);
    } else {
      JavaExpr value = value(code).as(target.representation());
      out.statement("$L = $L", target.variable(), value.code());
      if (!target.label().isEmpty()) {
        out.statement("break $L", target.label());
      }
    }
  }

  private void when(FlatCode condition, FlatCode then, @Nullable ResultVariable target) {
    int outer = moveTo(condition);
    out.open("if ($L)", value(condition).as(Representation.BOOL));
    out.moveTo(outer);
    into(then, target);
  }

  /**
   * The body of a {@code try} is no tail, so its value is computed before anything else is done
   * with it.
   */
  private void tried(FlatCode body, @Nullable ResultVariable target) {
    out.open("try");
    if (target == null) {
      exits().returning(value(body));
    } else {
      into(body, target);
    }
  }

  /**
   * A variable that both blocks assign is not effectively final, which is why {@link #computed}
   * copies it.
   */
  private void attempt(Local caught, FlatCode code, @Nullable ResultVariable target) {
    tried(code.operand(0), target);
    String name = variables.fresh(caught.name());
    out.next("catch ($T $L)", RuntimeNames.EXCEPTION, name);
    variables.define(
        caught, JavaExpr.name(name, Representation.OBJECT, true).ofType(RuntimeNames.EXCEPTION));
    into(code.operand(1), target);
    out.close();
  }

  private void firstOf(List<FlatCode> alternatives, @Nullable ResultVariable target) {
    if (target == null || !target.label().isEmpty()) {
      alternatives.forEach(alternative -> into(alternative, target));
      return;
    }
    String label = variables.fresh("match");
    out.open("$L:", label);
    firstOf(alternatives, new ResultVariable(target.variable(), target.representation(), label));
    out.close();
  }

  /**
   * Ends the method with the value of {@code code}: by looping, a tail call, a throw or a return.
   */
  private void leave(FlatCode code) {
    if (exits().loops(code) && code.op() instanceof Op.Call call) {
      exits().callWithinLoop(call.routine(), values(code.operands()));
    } else if (exits().loops(code)) {
      exits().add(value(code.operand(0)));
      into(code.operand(1), null);
    } else if (exits().mayCallUnknownCode(code)) {
      tailCallUnknownCode(code);
    } else if (code.applies(Builtin.FAIL)) {
      JavaExpr reason = value(code.operand(0)).cast(RuntimeNames.STRING, Representation.OBJECT);
      out.statement("throw $T.failure($L, $L)", RuntimeNames.FAILURES, operations().site(), reason);
    } else if (code.applies(Builtin.THROW)) {
      JavaExpr thrown = value(code.operand(0));
      out.statement(
          "throw $T.unchecked($L, $L)", RuntimeNames.FAILURES, thrown.code(), operations().site());
    } else {
      exits().returning(value(code));
    }
  }

  /** A tail call that may lead to unknown code. */
  private void tailCallUnknownCode(FlatCode code) {
    if (!(code.op() instanceof Op.Call call)) {
      exits()
          .returnTailCall(
              operations().inTailPosition(code.op(), values(code.operands()), exits().depth()));
    } else if (call.routine().hasStep()) {
      exits()
          .returnTailCall(
              calls.step(
                  call.routine(),
                  calls.asParameters(call.routine(), values(code.operands())),
                  null,
                  exits().depth()));
    } else {
      tailCallUnknownCode(call.routine().throughItsValue(code.operands()));
    }
  }

  private void bind(Local local, FlatCode code) {
    int outer = moveTo(code);
    bindOnItsLine(local, code);
    out.moveTo(outer);
  }

  private void bindOnItsLine(Local local, FlatCode code) {
    if (isBranching(code)) {
      variables.define(local, computed(code, local.name(), local.representation()));
      return;
    }
    JavaExpr value = value(code);
    if (Operations.isStatement(code) && local.representation() == Representation.OBJECT) {
      variables.define(local, value);
      return;
    }
    // Unboxing twice costs nothing, but boxing again allocates.
    Representation representation =
        value.representation() == Representation.OBJECT && storedScalars.contains(local)
            ? Representation.OBJECT
            : local.representation();
    variables.define(
        local, variables.saved(value.as(representation), local.name(), representation));
  }

  /** Declares a variable, and writes the branches that assign it. */
  private JavaExpr computed(FlatCode code, String preferredName, Representation representation) {
    String name = variables.fresh(preferredName);
    out.statement("$T $L", JavaExpr.typeOf(representation), name);
    into(code, new ResultVariable(name, representation, ""));
    return catches(code)
        ? variables.saved(JavaExpr.variable(name, representation, false), preferredName)
        : JavaExpr.variable(name, representation, true);
  }

  private static boolean catches(FlatCode code) {
    return code.op() instanceof Op.Catch
        || code.op() == Op.Basic.FINALLY
        || code.tails().stream().anyMatch(BodyWriter::catches);
  }

  /** An expression for {@code code}, after writing any statements that it needs. */
  private JavaExpr value(FlatCode code) {
    if (code.isAtom() || !isOnAnotherLine(code)) {
      return valueOnThisLine(code);
    }
    int outer = moveTo(code);
    JavaExpr value = variables.saved(valueOnThisLine(code), "value");
    out.moveTo(outer);
    return value;
  }

  private JavaExpr valueOnThisLine(FlatCode code) {
    Op op = code.op();
    if (op instanceof Op.Read read) {
      return variables.read(read.local());
    } else if (isBranching(code)) {
      return computed(code, "value", code.representation());
    } else if (op instanceof Op.Bind bind) {
      bind(bind.local(), code.operand(0));
      return value(code.operand(1));
    }
    List<JavaExpr> x = values(code.operands());
    if (op == Op.Basic.IF) {
      return conditional(code, x);
    } else if (op instanceof Op.Call call) {
      return calls.call(call.routine(), calls.asParameters(call.routine(), x));
    } else if (op instanceof Op.Closure closure) {
      return calls.closure(closure.routine(), x);
    } else if (Operations.isStatement(code)) {
      out.statement("$L", operations().of(op, x));
      return Operations.literal(Unit.UNIT);
    }
    return operations().of(op, x);
  }

  private List<JavaExpr> values(List<FlatCode> operands) {
    int lastWithStatements = operands.size() - 1;
    while (lastWithStatements >= 0 && !needsStatements(operands.get(lastWithStatements))) {
      lastWithStatements--;
    }
    List<JavaExpr> values = new ArrayList<>(operands.size());
    for (int i = 0; i < operands.size(); i++) {
      JavaExpr value = value(operands.get(i));
      boolean save =
          i < lastWithStatements || (i == lastWithStatements && value.size() > LONGEST_EXPRESSION);
      values.add(save && !operands.get(i).isAtom() ? variables.saved(value, "value") : value);
    }
    return values;
  }

  private static JavaExpr conditional(FlatCode code, List<JavaExpr> x) {
    if (isLiteral(code.operand(2), false)) {
      return Operations.infix(Builtin.AND, Representation.BOOL, Precedence.AND, x.get(0), x.get(1));
    } else if (isLiteral(code.operand(1), true)) {
      return Operations.infix(Builtin.OR, Representation.BOOL, Precedence.OR, x.get(0), x.get(2));
    }
    Representation representation = code.representation();
    return JavaExpr.of(
        representation,
        Precedence.CONDITIONAL,
        "$L ? $L : $L",
        x.get(0).as(Representation.BOOL).at(Precedence.OR),
        x.get(1).as(representation).at(Precedence.OR),
        x.get(2).as(representation));
  }

  private boolean isBranching(FlatCode code) {
    return code.op() == Op.Basic.FIRST_OF
        || code.op() == Op.Basic.FINALLY
        || code.op() instanceof Op.Catch
        || (code.op() == Op.Basic.IF && needsStatements(code));
  }

  private boolean needsStatements(FlatCode code) {
    Op op = code.op();
    if ((isOnAnotherLine(code) && !code.isAtom())
        || (op == Op.Basic.IF && code.tails().stream().anyMatch(this::isOnAnotherLine))
        || code.weight() > LONGEST_EXPRESSION
        || op instanceof Op.Bind
        || op instanceof Op.Catch
        || op == Op.Basic.FIRST_OF
        || op == Op.Basic.FINALLY
        || Operations.isStatement(code)) {
      return true;
    } else if (op instanceof Op.Closure closure) {
      return !code.operands().isEmpty()
          || !closure.routine().captures().stream().allMatch(variables::isEffectivelyFinal);
    }
    for (FlatCode operand : code.operands()) {
      if (needsStatements(operand)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConnective(FlatCode conditional) {
    return isLiteral(conditional.operand(2), false) || isLiteral(conditional.operand(1), true);
  }

  private static boolean isLiteral(FlatCode code, boolean value) {
    return code.op() instanceof Op.Literal literal && literal.value().equals(value);
  }
}
