package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.lower.TailCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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

  /** A step's depth in its chain of tail calls. */
  private final JavaExpr depth;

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
    this.depth =
        routine.hasStep()
            ? JavaExpr.name(variables.fresh("depth"), Representation.INT, true)
            : CallWriter.NO_DEPTH;
  }

  /**
   * Adds to a step the parameters that come after the routine's own, and makes the builder. A loop
   * of several routines hands its builder on, so the first of them is called without one, and makes
   * it.
   */
  void begin(MethodSpec.Builder method, List<JavaExpr> parameters) {
    if (builder != null && routine.sharesBuilder()) {
      method.addParameter(RuntimeNames.LIST_BUILDER, builder.code().toString());
    }
    if (routine.hasStep()) {
      method.addParameter(TypeName.INT, depth.code().toString());
    }
    if (builder != null && routine.sharesBuilder()) {
      int line = out.userLine();
      out.moveTo(-lineOfField);
      JavaExpr own = JavaExpr.name(variables.fresh("started"), Representation.OBJECT, true);
      out.open("if ($L == null)", builder)
          .statement("$T $L = new $T()", RuntimeNames.LIST_BUILDER, own, RuntimeNames.LIST_BUILDER);
      out.statement("return $L.before($L)", own, calls.step(routine, parameters, own, depth))
          .close();
      out.moveTo(line);
    } else if (builder != null) {
      out.statement(
          "$T $L = new $T()", RuntimeNames.LIST_BUILDER, builder, RuntimeNames.LIST_BUILDER);
    }
  }

  JavaExpr depth() {
    return depth;
  }

  /** Whether code reaches a call of a routine of the same loop. */
  boolean loops(FlatCode code) {
    Routine.Loop loop = routine.loop();
    return loop != null && reaches(code, loop.members());
  }

  boolean repeats() {
    return routine.loop() != null && reaches(routine.body(), Set.of(routine));
  }

  boolean mayCallUnknownCode(FlatCode code) {
    return routine.isOpenEnded() && TailCalls.isOpenEnded(code);
  }

  private static boolean reaches(FlatCode code, Set<Routine> callees) {
    return (code.op() instanceof Op.Call call && callees.contains(call.routine()))
        || code.tails().stream().anyMatch(tail -> reaches(tail, callees));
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
            ? JavaExpr.object("$L.before($L)", builder, call)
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
      out.statement("continue");
      return;
    }
    List<JavaExpr> all = new ArrayList<>(calls.asParameters(callee, arguments));
    all.replaceAll(
        argument ->
            variables.saved(
                callee.isPacked()
                    ? argument.ofType(ArrayTypeName.of(RuntimeNames.OBJECT))
                    : argument,
                "next"));
    if (builder != null) {
      out.statement("return $L.jump(() -> $L)", builder, calls.step(callee, all, builder, depth));
      return;
    }
    // Only a long chain takes both ways, so for coverage the choice stands on the field's line.
    int line = out.userLine();
    out.moveTo(-lineOfField);
    out.open("if ($L >= $T.DEPTH)", depth, RuntimeNames.TAIL)
        .statement(
            "return new $T(() -> $L)",
            RuntimeNames.JUMP,
            calls.step(callee, all, null, CallWriter.NO_DEPTH))
        .close();
    out.moveTo(line);
    out.statement("return $L", calls.step(callee, all, null, CallWriter.deeper(depth)));
  }
}
