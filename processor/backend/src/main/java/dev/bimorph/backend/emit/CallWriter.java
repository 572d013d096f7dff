package dev.bimorph.backend.emit;

import dev.bimorph.backend.emit.JavaExpr.Precedence;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.model.Representation;
import dev.bimorph.language.types.JavaClass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes calls of routines, and the lambdas that make function values of them. */
final class CallWriter {
  private final Layout layout;
  private final JavaFileWriter file;
  private final MethodVariables variables;
  private final @Nullable JavaClass home;

  /** Routines in {@code home} are called by their simple names. */
  CallWriter(
      Layout layout, JavaFileWriter file, MethodVariables variables, @Nullable JavaClass home) {
    this.layout = layout;
    this.file = file;
    this.variables = variables;
    this.home = home;
  }

  JavaExpr call(Routine callee, String method, List<JavaExpr> arguments) {
    JavaClass owner = layout.placeOf(callee).home();
    JavaExpr call =
        owner.equals(home)
            ? JavaExpr.primary(callee.result(), "$L($L)", method, arguments)
            : JavaExpr.primary(callee.result(), "$T.$L($L)", file.name(owner), method, arguments);
    return call.ofType(JavaExpr.typeOf(callee.result()));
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

  JavaExpr closure(Routine callee, List<JavaExpr> given) {
    String method = layout.placeOf(callee).method();
    int missing = callee.parameters().size() - given.size();
    List<JavaExpr> all = new ArrayList<>(asParameters(callee, given));
    if (callee.isPacked()) {
      String array = variables.fresh("all");
      JavaExpr body =
          call(callee, method, List.of(JavaExpr.name(array, Representation.OBJECT, true)));
      return JavaExpr.object(
          "$T.curry($L, $L, $L -> $L)", RuntimeNames.OPS, missing, all.get(0), array, body);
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
    JavaExpr body = call(callee, method, all);
    if (missing > 2) {
      return JavaExpr.object("$T.curry($L, $L -> $L)", RuntimeNames.OPS, missing, array, body);
    }
    return missing == 1
        ? JavaExpr.of(
            Representation.OBJECT,
            Precedence.CONDITIONAL,
            "($T) $L -> $L",
            RuntimeNames.FN,
            parameters,
            body)
        : JavaExpr.of(
            Representation.OBJECT,
            Precedence.CONDITIONAL,
            "($T) ($L) -> $L",
            RuntimeNames.FN2,
            parameters,
            body);
  }
}
