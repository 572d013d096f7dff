package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parameters and variables of one method. */
final class MethodVariables {
  private final Statements out;
  private final JavaNames names;
  private final Map<Local, JavaExpr> byLocal = new HashMap<>();

  /** The array that holds the parameters, if there are too many for the JVM; else "". */
  private String frame = "";

  /** Declarations and assignments are added to {@code out}. */
  MethodVariables(Statements out, JavaNames names) {
    this.out = out;
    this.names = names;
  }

  String fresh(String preferredName) {
    return names.fresh(preferredName);
  }

  void define(Local local, JavaExpr variable) {
    byLocal.put(local, variable);
  }

  /** Whether a lambda can capture a local as it is. */
  boolean isEffectivelyFinal(Local local) {
    JavaExpr variable = byLocal.get(local);
    return frame.isEmpty() && variable != null && variable.size() == 0;
  }

  /** Adds a routine's parameters to a method, and returns them as arguments. */
  List<JavaExpr> declareParameters(Routine declared, MethodSpec.Builder method) {

    List<Local> all = new ArrayList<>(declared.captures());
    all.addAll(declared.parameters());
    if (declared.isPacked()) {
      frame = names.fresh("frame");
      method.addParameter(ArrayTypeName.of(RuntimeNames.OBJECT), frame);
      for (int i = 0; i < all.size(); i++) {
        byLocal.put(
            all.get(i),
            JavaExpr.variable(
                frame + "[" + i + "]", Representation.OBJECT, declared.loop() == null));
      }
      return List.of(JavaExpr.name(frame, Representation.OBJECT, true));
    }
    for (int i = 0; i < all.size(); i++) {
      Local local = all.get(i);
      String name = names.fresh(local.name());
      method.addParameter(JavaExpr.typeOf(local.representation()), name);
      byLocal.put(
          local,
          JavaExpr.variable(
              name,
              local.representation(),
              declared.loop() == null || i < declared.captures().size()));
    }
    return all.stream().map(byLocal::get).toList();
  }

  JavaExpr read(Local local) {
    return requireNonNull(byLocal.get(local));
  }

  /** The value in a variable that never changes, as a lambda needs. */
  JavaExpr saved(JavaExpr value, String preferredName) {
    return value.size() == 0
        ? value
        : declared(
            value,
            preferredName,
            value.representation(),
            requireNonNullElse(value.type(), JavaExpr.typeOf(value.representation())));
  }

  /** A new variable, which holds the value in a given way. */
  JavaExpr saved(JavaExpr value, String preferredName, Representation representation) {
    return declared(value, preferredName, representation, JavaExpr.typeOf(representation));
  }

  private JavaExpr declared(
      JavaExpr value, String preferredName, Representation representation, TypeName type) {
    String name = names.fresh(preferredName);
    out.statement("$T $L = $L", type, name, value);
    return JavaExpr.name(name, representation, true).ofType(type);
  }

  /** All at once: each new value but the last is saved, since later ones may read the old. */
  void assignParameters(List<Local> parameters, List<JavaExpr> arguments) {
    Deque<CodeBlock> assignments = new ArrayDeque<>();
    int last = parameters.size() - 1;
    while (last >= 0 && isSame(parameters.get(last), arguments.get(last))) {
      last--;
    }
    for (int i = 0; i <= last; i++) {
      Local parameter = parameters.get(i);
      if (!isSame(parameter, arguments.get(i))) {
        JavaExpr next = arguments.get(i).as(parameter.representation());
        next = i == last ? next : saved(next, "next" + JavaNames.capitalised(parameter.name()));
        assignments.push(JavaText.format("$L = $L", read(parameter).code(), next.code()));
      }
    }
    assignments.forEach(assignment -> out.statement("$L", assignment));
  }

  @SuppressWarnings("ReferenceEquality") // Each variable has one expression.
  private boolean isSame(Local parameter, JavaExpr argument) {
    return read(parameter) == argument;
  }

  void assignFrame(JavaExpr array) {
    out.statement("$L = $L", frame, array.code());
  }
}
