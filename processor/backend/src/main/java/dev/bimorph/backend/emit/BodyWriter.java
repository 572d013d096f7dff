package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.TypeName;
import dev.bimorph.Unit;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.emit.JavaExpr.Precedence;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.lower.TailCalls;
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
 * after:  String value = f(x);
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

  /**
   * A variable to assign, or "" if the value is not wanted; and the labelled block to leave
   * afterwards, or "".
   */
  private record ResultVariable(String variable, Representation representation, String label) {}

  private static final ResultVariable NOWHERE = new ResultVariable("", Representation.OBJECT, "");

  private final Statements out;

  private final Operations operations;
  private final MethodVariables variables;
  private final CallWriter calls;
  private final RecordVariables records;

  /** Null in a typed method, which only converts and calls. */
  private @Nullable ExitWriter exits;

  private Set<Local> storedScalars = Set.of();

  BodyWriter(Statements out, Operations operations, MethodVariables variables, CallWriter calls) {
    this.out = out;
    this.operations = operations;
    this.variables = variables;
    this.calls = calls;
    this.records = new RecordVariables(out, variables, operations.types);
  }

  /** Writes the statements of a routine whose parameters have been declared. */
  void writeBody(Routine routine, ExitWriter ownExits) {
    exits = ownExits;
    storedScalars = routine.body().storedScalars();
    boolean repeats = routine.repeats();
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
    } else if (op == Op.Basic.THEN) {
      into(code.operand(0), NOWHERE);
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
      into(code.operand(1), NOWHERE);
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
      } else if (NOWHERE.equals(target) && code.operand(2).isAtom()) {
        out.close();
      } else {
        out.next("else");
        into(code.operand(2), target);
        out.close();
      }
    } else if (target == null) {
      leave(code);
    } else {
      JavaExpr value = value(code).as(target.representation());
      if (!target.variable().isEmpty()) {
        out.statement("$L = $L", target.variable(), value.code());
      } else if (value.size() > 0 && isCall(code) && value.precedence() == Precedence.PRIMARY) {
        out.statement("$L", value);
      } else if (!code.isAtom()) {
        variables.saved(value, "ignored");
      }
      if (!target.label().isEmpty()) {
        out.statement("break $L", target.label());
      }
    }
  }

  private void when(FlatCode condition, FlatCode then, @Nullable ResultVariable target) {
    int outer = moveTo(condition);
    if (RecordVariables.isWorthAPattern(condition, then)) {
      records.openTest(condition, value(condition.operand(0)));
    } else {
      out.open("if ($L)", value(condition).as(Representation.BOOL));
    }
    out.moveTo(outer);
    into(then, target);
  }

  /** Whether Java's expression for some code is a call, unless it is cast. */
  private static boolean isCall(FlatCode code) {
    return code.op() instanceof Op.Call
        || TailCalls.isCallOfAValue(code)
        || code.op() == Op.Basic.FILL_CELL
        || code.op() == Op.Basic.READ_CELL
        || code.applies(Builtin.SET)
        || code.applies(Builtin.FAIL)
        || code.applies(Builtin.THROW);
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
    String name = variables.inNextBlock(caught.name());
    out.next("catch ($T $L)", RuntimeNames.EXCEPTION, name);
    variables.inThisBlock(name);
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
      JavaExpr reason = value(code.operand(0)).as(Representation.STRING);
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
      exits().returnTailCall(operations().callOfValue(code.op(), values(code.operands()), true));
    } else if (call.routine().hasStep()) {
      exits()
          .returnTailCall(
              calls.begin(
                  call.routine(),
                  calls.asParameters(call.routine(), values(code.operands())),
                  null,
                  calls.deeper()));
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
      variables.define(local, computed(code, variables.nameFor(local), local.representation()));
      return;
    }
    JavaExpr value = value(code);
    Representation representation = local.representation();
    TypeName type = JavaExpr.typeOf(representation);
    // Unboxing twice costs nothing, but boxing again allocates.
    JavaExpr variable =
        value.representation().isObject()
                && representation.isPrimitive()
                && storedScalars.contains(local)
            ? variables.declared(
                value.cast(type.box(), Representation.OBJECT),
                variables.nameFor(local),
                Representation.OBJECT,
                type.box())
            : variables.declared(
                value.as(representation), variables.nameFor(local), representation, type);
    variables.define(local, variable);
    records.note(code, variable);
  }

  /** Declares a variable, and writes the branches that assign it. */
  private JavaExpr computed(FlatCode code, String name, Representation representation) {
    TypeName type = JavaExpr.typeOf(representation);
    String assigned = catches(code) ? variables.fresh("tried") : name;
    out.statement("$T $L", type, assigned);
    into(code, new ResultVariable(assigned, representation, ""));
    JavaExpr variable = JavaExpr.variable(assigned, representation, true);
    return assigned.equals(name)
        ? variable
        : variables.declared(variable, name, representation, type);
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
      return computed(code, variables.fresh("value"), code.representation());
    } else if (op instanceof Op.Bind bind) {
      bind(bind.local(), code.operand(0));
      return value(code.operand(1));
    } else if (op == Op.Basic.THEN) {
      into(code.operand(0), NOWHERE);
      return value(code.operand(1));
    } else if (code.applies(Builtin.NOT) && code.operand(0).op() == Op.Basic.IS_NULL) {
      JavaExpr some = value(code.operand(0).operand(0));
      return JavaExpr.of(Representation.BOOL, Precedence.EQUALITY, "$L != null", some);
    } else if (op instanceof Op.Component) {
      return records.component(
          code, record -> operations().of(op, List.of(record)), () -> value(code.operand(0)));
    }
    List<JavaExpr> x = values(code.operands());
    if (op == Op.Basic.IF) {
      return conditional(code, x);
    } else if (op instanceof Op.Call call) {
      return calls.call(call.routine(), calls.asParameters(call.routine(), x));
    } else if (op instanceof Op.Closure closure) {
      return calls.closure(closure.routine(), x, false);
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
      JavaExpr value = operand(operands.get(i));
      boolean save =
          i < lastWithStatements || (i == lastWithStatements && value.size() > LONGEST_EXPRESSION);
      values.add(save && !operands.get(i).isAtom() ? variables.saved(value, "value") : value);
    }
    return values;
  }

  private JavaExpr operand(FlatCode code) {
    if (!(code.op() instanceof Op.Closure closure)) {
      return value(code);
    }
    int outer = moveTo(code);
    JavaExpr function =
        variables.saved(calls.closure(closure.routine(), values(code.operands()), true), "fn");
    out.moveTo(outer);
    return function;
  }

  private static JavaExpr conditional(FlatCode code, List<JavaExpr> x) {
    if (isLiteral(code.operand(2), false)) {
      return Operations.infix(Builtin.AND, Representation.BOOL, Precedence.AND, x.get(0), x.get(1));
    } else if (isLiteral(code.operand(1), true)) {
      return Operations.infix(Builtin.OR, Representation.BOOL, Precedence.OR, x.get(0), x.get(2));
    }
    Representation representation = code.representation();
    JavaExpr then = x.get(1).as(representation);
    JavaExpr otherwise = x.get(2).as(representation);
    JavaExpr choice =
        JavaExpr.of(
            representation,
            Precedence.CONDITIONAL,
            "$L ? $L : $L",
            x.get(0).as(Representation.BOOL).at(Precedence.OR),
            then.at(Precedence.OR),
            otherwise);
    return !representation.isPrimitive() && otherwise.hasType(then.type())
        ? choice.ofType(then.type())
        : choice;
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
        || op instanceof Op.Closure
        || op == Op.Basic.THEN
        || op instanceof Op.Catch
        || op == Op.Basic.FIRST_OF
        || op == Op.Basic.FINALLY
        || Operations.isStatement(code)) {
      return true;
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
