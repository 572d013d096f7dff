package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ArrayTypeName;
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
  /** The depth of a method that Java calls, or that computes a value. */
  static final JavaExpr NO_DEPTH = JavaExpr.name("0", Representation.INT, true);

  /** The stack that a lambda takes, with the class that Java makes for it. */
  private static final int LAMBDA_BYTES = 256;

  private final ClassLayout layout;
  private final JavaFileWriter file;
  private final MethodVariables variables;
  private final @Nullable JavaClass home;

  /** The depth at which this method was called. */
  final JavaExpr depth;

  private final int frameBytes;

  /** For a method that takes no depth. */
  CallWriter(ClassLayout layout, JavaFileWriter file, MethodVariables variables) {
    this(layout, file, variables, null, NO_DEPTH, 0);
  }

  /** Routines in {@code home} are called by their simple names. */
  CallWriter(
      ClassLayout layout,
      JavaFileWriter file,
      MethodVariables variables,
      @Nullable JavaClass home,
      JavaExpr depth,
      int frameBytes) {
    this.layout = layout;
    this.file = file;
    this.variables = variables;
    this.home = home;
    this.depth = depth;
    this.frameBytes = frameBytes;
  }

  /** The depth for a routine that this method calls. */
  JavaExpr deeper() {
    return deeperBy(frameBytes);
  }

  /** The same for the next call in a chain of tail calls. */
  JavaExpr nextInChain() {
    return deeperBy(frameBytes + 1);
  }

  /** The same for a function value. */
  JavaExpr deeperThroughLambda(boolean isTailCall) {
    return deeperBy(frameBytes + LAMBDA_BYTES + (isTailCall ? 1 : 0));
  }

  private JavaExpr deeperBy(int bytes) {
    return frameBytes == 0
        ? depth
        : JavaExpr.of(Representation.INT, Precedence.SUM, "$L + $L", depth, bytes);
  }

  /** The final value of a call that may return a jump. */
  JavaExpr landed(JavaExpr call) {
    return JavaExpr.object("$T.result($L, $L)", RuntimeNames.TAIL, call, depth);
  }

  /** A call that gives the final value. */
  JavaExpr call(Routine callee, List<JavaExpr> arguments) {
    JavaExpr call = begin(callee, arguments, null, deeper());
    if (!callee.hasStep()) {
      return call;
    }
    return callee.isLenient()
        ? JavaExpr.object("$T.land($L, $L)", RuntimeNames.JUMP, call, depth)
        : landed(call).as(callee.result());
  }

  /**
   * A call at some depth, which returns a jump if the routine is a step that wants to. {@code
   * builder} is null outside the loop that shares it.
   */
  JavaExpr begin(
      Routine callee, List<JavaExpr> arguments, @Nullable JavaExpr builder, JavaExpr atDepth) {
    List<JavaExpr> all = new ArrayList<>(arguments);
    if (callee.sharesBuilder()) {
      all.add(builder != null ? builder : JavaExpr.name("null", Representation.OBJECT, true));
    }
    if (callee.hasDepth()) {
      all.add(atDepth);
    }
    ClassLayout.MethodLocation place = layout.placeOf(callee);
    String method = requireNonNullElse(place.step(), place.method());
    Representation result = callee.hasStep() ? Representation.OBJECT : callee.result();
    return place.home().equals(home)
        ? JavaExpr.exactly(result, "$L($L)", method, all)
        : JavaExpr.exactly(result, "$T.$L($L)", file.name(place.home()), method, all);
  }

  /** A call that the runtime is to make, at a depth of its choice. */
  JavaExpr later(Routine callee, List<JavaExpr> arguments, @Nullable JavaExpr builder) {
    List<JavaExpr> all = saved(callee, arguments);
    JavaExpr there = JavaExpr.name(variables.fresh("there"), Representation.INT, true);
    return JavaExpr.object("$L -> $L", there, begin(callee, all, builder, there));
  }

  /** All of a call's arguments, in variables that a lambda can capture. */
  List<JavaExpr> saved(Routine callee, List<JavaExpr> arguments) {
    if (callee.isPacked()) {
      JavaExpr frame = arguments.get(0).ofType(ArrayTypeName.of(RuntimeNames.OBJECT));
      return List.of(variables.saved(frame, "nextFrame"));
    }
    List<JavaExpr> all = new ArrayList<>();
    for (Local parameter : callee.capturesAndParameters()) {
      all.add(variables.savedFor(parameter, arguments.get(all.size())));
    }
    return all;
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
   * A routine as a function value, which passes its depth on, and any jump back. An operand's
   * lambda gets a variable, since javac would check it again for each call that it stands in.
   */
  JavaExpr closure(Routine callee, List<JavaExpr> given, boolean isOperand) {
    int missing = callee.parameters().size() - given.size();
    List<JavaExpr> all = new ArrayList<>(asParameters(callee, given));
    if (callee.isPacked()) {
      JavaExpr array = JavaExpr.name(variables.fresh("all"), Representation.OBJECT, true);
      return curried(List.of(missing, all.get(0), lambda(List.of(array), callee, List.of(array))));
    }
    for (int i = 0; i < all.size(); i++) {
      // A capture that is held in a box, and never changes, can be unboxed at the call.
      boolean isFinal =
          i < callee.captures().size()
              && all.get(i).representation().isPrimitive()
              && variables.read(callee.captures().get(i)).size() == 0;
      all.set(i, isFinal ? all.get(i) : variables.saved(all.get(i), "captured"));
    }
    List<JavaExpr> parameters = new ArrayList<>();
    String array = missing > 2 ? variables.fresh("arguments") : "";
    for (Local parameter : callee.parameters().subList(given.size(), callee.parameters().size())) {
      String name =
          missing > 2 ? array + "[" + parameters.size() + "]" : variables.fresh(parameter.name());
      parameters.add(JavaExpr.variable(name, Representation.OBJECT, true));
      all.add(parameters.get(parameters.size() - 1).as(parameter.representation()));
    }
    if (missing > 2) {
      JavaExpr arguments = JavaExpr.name(array, Representation.OBJECT, true);
      return curried(List.of(missing, lambda(List.of(arguments), callee, all)));
    }
    ClassName type = missing == 1 ? RuntimeNames.STEP : RuntimeNames.STEP2;
    JavaExpr lambda = lambda(parameters, callee, all);
    if (given.isEmpty() && callee.isValueOnlyForOthers()) {
      return JavaExpr.primary(
          Representation.FUNCTION,
          "$T.$L($L)",
          RuntimeNames.DEFINITIONS,
          missing == 1 ? "unary" : "binary",
          lambda);
    }
    return isOperand
        ? variables.declared(lambda, variables.fresh("fn"), Representation.FUNCTION, type)
        : JavaExpr.of(Representation.FUNCTION, Precedence.CONDITIONAL, "($T) $L", type, lambda);
  }

  private static JavaExpr curried(List<Object> arguments) {
    return JavaExpr.primary(
        Representation.FUNCTION, "$T.curry($L)", RuntimeNames.TAIL, Snippet.of("$L", arguments));
  }

  private JavaExpr lambda(List<JavaExpr> parameters, Routine callee, List<JavaExpr> arguments) {
    JavaExpr there = JavaExpr.name(variables.fresh("there"), Representation.INT, true);
    return JavaExpr.object(
        "($L, $L) -> $L", parameters, there, begin(callee, arguments, null, there));
  }
}
