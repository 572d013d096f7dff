package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.emit.JavaExpr.Precedence;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.base.types.JavaClass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes calls of routines, and the lambdas that make function values of them. */
final class CallWriter {
  /** That of the first call in a chain of tail calls. */
  static final JavaExpr NO_DEPTH = JavaExpr.name("0", Representation.INT, true);

  private final ClassLayout layout;
  private final JavaFileWriter file;
  private final MethodVariables variables;
  private final @Nullable JavaClass home;

  /** Routines in {@code home} are called by their simple names. */
  CallWriter(
      ClassLayout layout,
      JavaFileWriter file,
      MethodVariables variables,
      @Nullable JavaClass home) {
    this.layout = layout;
    this.file = file;
    this.variables = variables;
    this.home = home;
  }

  static JavaExpr deeper(JavaExpr depth) {
    return JavaExpr.of(Representation.INT, Precedence.SUM, "$L + 1", depth);
  }

  /** A call that gives the final value. */
  JavaExpr call(Routine callee, List<JavaExpr> arguments) {
    return callee.hasStep()
        ? JavaExpr.object("$T.land($L)", RuntimeNames.JUMP, step(callee, arguments, null, NO_DEPTH))
            .as(callee.result())
        : invoke(callee, layout.placeOf(callee).method(), arguments, callee.result());
  }

  /**
   * A call of a step, which may return a jump. {@code builder} is null outside the loop that shares
   * it.
   */
  JavaExpr step(
      Routine callee, List<JavaExpr> arguments, @Nullable JavaExpr builder, JavaExpr depth) {
    List<JavaExpr> all = new ArrayList<>(arguments);
    if (callee.sharesBuilder()) {
      all.add(builder != null ? builder : JavaExpr.name("null", Representation.OBJECT, true));
    }
    all.add(depth);
    return invoke(
        callee, requireNonNull(layout.placeOf(callee).step()), all, Representation.OBJECT);
  }

  private JavaExpr invoke(
      Routine callee, String method, List<JavaExpr> arguments, Representation result) {
    JavaClass owner = layout.placeOf(callee).home();
    JavaExpr call =
        owner.equals(home)
            ? JavaExpr.primary(result, "$L($L)", method, arguments)
            : JavaExpr.primary(result, "$T.$L($L)", file.name(owner), method, arguments);
    return call.ofType(JavaExpr.typeOf(result));
  }

  /** The captures and then the given arguments, each in the form that the callee takes. */
  List<JavaExpr> asParameters(Routine callee, List<JavaExpr> arguments) {
    List<JavaExpr> all = new ArrayList<>();
    for (Local capture : callee.captures()) {
      all.add(
          variables
              .read(capture)
              .as(callee.isPacked() ? Representation.OBJECT : capture.representation()));
    }
    for (int i = 0; i < arguments.size(); i++) {
      all.add(
          arguments
              .get(i)
              .as(
                  callee.isPacked()
                      ? Representation.OBJECT
                      : callee.parameters().get(i).representation()));
    }
    return callee.isPacked()
        ? List.of(
            JavaExpr.primary(Representation.OBJECT, "new $T[] {$L}", RuntimeNames.OBJECT, all))
        : all;
  }

  /**
   * The function of an open-ended routine is a step too, so that a chain of tail calls goes on
   * through it.
   */
  JavaExpr closure(Routine callee, List<JavaExpr> given) {
    int missing = callee.parameters().size() - given.size();
    List<JavaExpr> all = new ArrayList<>(asParameters(callee, given));
    if (callee.isPacked()) {
      JavaExpr array = JavaExpr.name(variables.fresh("all"), Representation.OBJECT, true);
      return JavaExpr.object(
          "$T.curry($L, $L, $L)",
          curriedBy(callee),
          missing,
          all.get(0),
          lambda(List.of(array), callee, List.of(array)));
    }
    all.replaceAll(argument -> variables.saved(argument, "captured"));
    List<JavaExpr> parameters = new ArrayList<>();
    String array = missing > 2 ? variables.fresh("arguments") : "";
    for (Local parameter : callee.parameters().subList(given.size(), callee.parameters().size())) {
      String name =
          missing > 2 ? array + "[" + parameters.size() + "]" : variables.fresh(parameter.name());
      parameters.add(JavaExpr.variable(name, Representation.OBJECT, true));
      all.add(parameters.get(parameters.size() - 1).as(parameter.representation()));
    }
    if (missing > 2) {
      return JavaExpr.object(
          "$T.curry($L, $L)",
          curriedBy(callee),
          missing,
          lambda(List.of(JavaExpr.name(array, Representation.OBJECT, true)), callee, all));
    }
    ClassName type =
        isStep(callee)
            ? (missing == 1 ? RuntimeNames.STEP : RuntimeNames.STEP2)
            : missing == 1 ? RuntimeNames.FN : RuntimeNames.FN2;
    return JavaExpr.of(
        Representation.OBJECT,
        Precedence.CONDITIONAL,
        "($T) $L",
        type,
        lambda(parameters, callee, all));
  }

  private static boolean isStep(Routine callee) {
    return callee.isOpenEnded() && callee.hasStep();
  }

  private static ClassName curriedBy(Routine callee) {
    return isStep(callee) ? RuntimeNames.TAIL : RuntimeNames.OPS;
  }

  private JavaExpr lambda(List<JavaExpr> parameters, Routine callee, List<JavaExpr> arguments) {
    if (isStep(callee)) {
      JavaExpr depth = JavaExpr.name(variables.fresh("depth"), Representation.INT, true);
      return JavaExpr.object(
          "($L, $L) -> $L", parameters, depth, step(callee, arguments, null, depth));
    }
    return JavaExpr.object(
        parameters.size() == 1 ? "$L -> $L" : "($L) -> $L", parameters, call(callee, arguments));
  }
}
