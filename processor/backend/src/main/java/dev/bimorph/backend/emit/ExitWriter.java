package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.lower.TailCalls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the statements by which a routine ends: it returns, goes round its loop, or makes a tail
 * call.
 */
final class ExitWriter {
  private final Routine routine;
  private final Statements out;
  private final MethodVariables variables;
  private final CallWriter calls;

  /** The list that calls under {@code ::} add to, or null. */
  private final @Nullable JavaExpr builder;

  private final int lineOfField;

  ExitWriter(
      Routine routine,
      Statements out,
      MethodVariables variables,
      CallWriter calls,
      int lineOfField) {
    this.lineOfField = lineOfField;
    this.routine = routine;
    this.out = out;
    this.variables = variables;
    this.calls = calls;
    Routine.Loop loop = routine.loop();
    this.builder =
        loop != null && loop.buildsList()
            ? JavaExpr.name(variables.fresh("result"), Representation.OBJECT, true)
            : null;
  }

  /** The builder that a loop of several routines hands on, as a parameter; else null. */
  @Nullable JavaExpr sharedBuilder() {
    return routine.sharesBuilder() ? builder : null;
  }

  /** Makes the builder. The first of the routines that share one is called without it. */
  void begin(List<JavaExpr> parameters) {
    if (builder != null && routine.sharesBuilder()) {
      int line = out.userLine();
      out.moveTo(-lineOfField);
      JavaExpr own = JavaExpr.name(variables.fresh("started"), Representation.OBJECT, true);
      out.open("if ($L == null)", builder)
          .statement("$T $L = new $T()", RuntimeNames.LIST_BUILDER, own, RuntimeNames.LIST_BUILDER);
      out.statement(
              "return $L.before($L, $L)",
              own,
              calls.begin(routine, parameters, own, calls.deeper()),
              calls.depth)
          .close();
      out.moveTo(line);
    } else if (builder != null) {
      out.statement(
          "$T $L = new $T()", RuntimeNames.LIST_BUILDER, builder, RuntimeNames.LIST_BUILDER);
    }
  }

  /** Whether code reaches a call of a routine of the same loop. */
  boolean loops(FlatCode code) {
    Routine.Loop loop = routine.loop();
    return loop != null && code.endsInCallOf(loop.members());
  }

  boolean mayCallUnknownCode(FlatCode code) {
    return routine.isOpenEnded() && TailCalls.isOpenEnded(code);
  }

  void add(JavaExpr head) {
    out.statement("$L.add($L)", requireNonNull(builder), head.code());
  }

  void returning(JavaExpr result) {
    if (builder != null && !routine.sharesBuilder()) {
      out.statement("return $L.finish($L)", builder, result.as(Representation.LIST).code());
    } else {
      out.statement("return $L", (routine.hasStep() ? result : result.as(routine.result())).code());
    }
  }

  /** Returns what a tail call has returned, which may be a jump. */
  void returnTailCall(JavaExpr call) {
    out.statement(
        "return $L",
        builder != null && !routine.sharesBuilder()
            ? JavaExpr.object("$L.before($L, $L)", builder, call, calls.depth)
            : call);
  }

  /** A call of a routine of the same loop. */
  void callWithinLoop(Routine callee, List<JavaExpr> arguments) {
    if (callee.equals(routine)) {
      if (callee.isPacked()) {
        variables.assignFrame(calls.asParameters(callee, arguments).get(0));
      } else {
        variables.assignParameters(callee.parameters(), arguments);
      }
      if (out.nesting() > 1) {
        out.statement("continue");
      }
      return;
    }
    List<JavaExpr> all = calls.saved(callee, calls.asParameters(callee, arguments));
    if (builder != null) {
      out.statement("return $L.jump($L)", builder, calls.later(callee, all, builder));
      return;
    }
    // Only a long chain takes both ways, so for coverage the choice stands on the field's line.
    int line = out.userLine();
    out.moveTo(-lineOfField);
    out.open("if ($T.isDue($L))", RuntimeNames.TAIL, calls.depth)
        .statement("return new $T($L)", RuntimeNames.JUMP, calls.later(callee, all, null))
        .close();
    out.moveTo(line);
    out.statement("return $L", calls.begin(callee, all, null, calls.nextInChain()));
  }
}
