package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parameters and variables of one method. */
final class MethodVariables {
  private final Statements out;
  private final JavaNames names;
  private final Map<Local, JavaExpr> byLocal = new HashMap<>();

  /** The term's own names, which no other variable may take from it. */
  private final Set<String> termsNames = new HashSet<>();

  /** The array that holds the parameters, if there are too many for the JVM; else "". */
  private String frame = "";

  /** Declarations and assignments are added to {@code out}. */
  MethodVariables(Statements out, JavaNames names) {
    this.out = out;
    this.names = names;
  }

  /** A name for a variable of the present block. */
  String fresh(String preferredName) {
    return inThisBlock(inNextBlock(preferredName));
  }

  /**
   * A name that the head of a block declares. Once the block is open, give it to {@link
   * #inThisBlock}.
   */
  String inNextBlock(String preferredName) {
    return names.fresh(preferredName, termsNames);
  }

  String nameFor(Local local) {
    return local.isNamed() ? inThisBlock(names.fresh(local.name())) : fresh(local.name());
  }

  String inThisBlock(String name) {
    out.atEndOfBlock(() -> names.release(name));
    return name;
  }

  void define(Local local, JavaExpr variable) {
    byLocal.put(local, variable);
  }

  /** Adds a routine's parameters to a method, and returns them as arguments. */
  List<JavaExpr> declareParameters(Routine declared, MethodSpec.Builder method) {
    List<Local> all = declared.capturesAndParameters();
    all.stream().filter(Local::isNamed).forEach(local -> termsNames.add(local.name()));
    declared
        .body()
        .forEach(
            code -> {
              if (code.op() instanceof Op.Bind bind && bind.local().isNamed()) {
                termsNames.add(bind.local().name());
              }
            });
    boolean repeats = declared.repeats();
    if (declared.isPacked()) {
      frame = fresh("frame");
      method.addParameter(ArrayTypeName.of(RuntimeNames.OBJECT), frame);
      for (int i = 0; i < all.size(); i++) {
        byLocal.put(
            all.get(i), JavaExpr.variable(frame + "[" + i + "]", Representation.OBJECT, !repeats));
      }
      return List.of(JavaExpr.name(frame, Representation.OBJECT, true));
    }
    for (int i = 0; i < all.size(); i++) {
      Local local = all.get(i);
      String name = nameFor(local);
      method.addParameter(JavaExpr.typeOf(local.representation()), name);
      byLocal.put(
          local,
          JavaExpr.variable(
              name, local.representation(), !repeats || i < declared.captures().size()));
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
            fresh(preferredName),
            value.representation(),
            requireNonNullElse(value.type(), JavaExpr.typeOf(value.representation())));
  }

  /** The same for the value that a parameter is about to get. */
  JavaExpr savedFor(Local parameter, JavaExpr value) {
    return saved(value, "next" + JavaNames.capitalised(parameter.name()));
  }

  JavaExpr declared(JavaExpr value, String name, Representation representation, TypeName type) {
    out.statement("$T $L = $L", type, name, value);
    return JavaExpr.name(name, representation, true).ofType(type);
  }

  /** All at once: each new value but the last is saved, since later ones may read the old. */
  void assignParameters(List<Local> parameters, List<JavaExpr> arguments) {
    Deque<Snippet> assignments = new ArrayDeque<>();
    int last = parameters.size() - 1;
    while (last >= 0 && isSame(parameters.get(last), arguments.get(last))) {
      last--;
    }
    for (int i = 0; i <= last; i++) {
      Local parameter = parameters.get(i);
      if (!isSame(parameter, arguments.get(i))) {
        JavaExpr next = arguments.get(i).as(parameter.representation());
        next = i == last ? next : savedFor(parameter, next);
        assignments.push(Snippet.of("$L = $L", read(parameter).code(), next.code()));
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
