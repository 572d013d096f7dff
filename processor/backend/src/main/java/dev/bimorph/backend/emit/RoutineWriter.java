package dev.bimorph.backend.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.General;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes routines as static methods. */
final class RoutineWriter {
  private final ClassLayout layout;
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final JavaNames fieldNames;
  private final int lineOfClass;

  RoutineWriter(ClassLayout layout, JavaFileWriter file, Conversions conversions, int lineOfClass) {
    this.layout = layout;
    this.file = file;
    this.conversions = conversions;
    this.fieldNames = new JavaNames(layout.namesInUse);
    this.lineOfClass = lineOfClass;
  }

  /** Adds one of a definition's routines to {@code home}. */
  void write(Lowered definition, Routine routine, boolean isExported, TypeSpec.Builder home) {
    Definition field =
        Objects.requireNonNullElse(routine.definition(), definition.source().definition());
    String userFile = field.span().file().name();
    int lineOfField = field.span().line();
    ClassLayout.MethodLocation place = layout.placeOf(routine);
    boolean isEntry = isExported && definition.isEntry(routine);
    MethodSpec.Builder plain =
        staticMethod(place.method(), isEntry || routine.cycleMember() != null)
            .returns(JavaExpr.typeOf(routine.result()));
    MethodSpec.Builder method =
        place.step() == null
            ? plain
            : staticMethod(place.step(), routine.cycleMember() != null)
                .returns(RuntimeNames.OBJECT);

    // A general version may never run, and its lines are those of the definition itself.
    boolean isGeneral = !General.withoutSuffix(field.name()).equals(field.name());
    Statements body = new Statements(userFile, routine.isScaffolding() || isGeneral);
    MethodVariables variables = new MethodVariables(body, new JavaNames(layout.namesInUse));
    List<JavaExpr> parameters = variables.declareParameters(routine, method);
    JavaExpr depth =
        routine.hasDepth()
            ? JavaExpr.name(variables.fresh("depth"), Representation.INT, true)
            : CallWriter.NO_DEPTH;
    CallWriter calls =
        new CallWriter(
            layout,
            file,
            variables,
            place.home(),
            depth,
            routine.hasDepth() ? routine.frameBytes() : 0);
    Operations operations = new Operations(file, conversions, calls, field, lineOfField);
    BodyWriter writer = new BodyWriter(body, operations, variables, calls);
    ExitWriter exits = new ExitWriter(routine, body, variables, calls, lineOfField);
    // Our own code calls a step directly, so only an entry point needs the plain method too.
    if (place.step() != null && isEntry) {
      Statements landing = new Statements(userFile, true);
      landing.moveTo(lineOfField);
      landing.statement("return $L", calls.call(routine, parameters));
      plain
          .addParameters(method.build().parameters())
          .addParameter(TypeName.INT, depth.code().toString());
      home.addMethod(landing.asBodyOf(plain));
    }
    JavaExpr builder = exits.sharedBuilder();
    if (builder != null) {
      method.addParameter(RuntimeNames.LIST_BUILDER, builder.code().toString());
    }
    if (routine.hasDepth()) {
      method.addParameter(TypeName.INT, depth.code().toString());
    }
    Runnable guard = () -> writeGuard(routine, parameters, builder, body, calls, operations);
    if (!routine.isLazy()) {
      guard.run();
    }
    int firstLine = routine.body().firstLine();
    body.moveTo(firstLine == 0 ? -lineOfField : firstLine);
    if (routine.isLazy()) {
      String lazy = variables.fresh(fieldNames.fresh(place.method() + "_lazy"));
      home.addField(
          FieldSpec.builder(
                  RuntimeNames.LAZY, lazy, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer(Snippet.of("new $T($L)", RuntimeNames.LAZY, operations.site()).block())
              .build());
      computeOnce(lazy, writer, guard, routine, body, lineOfField);
    } else {
      exits.begin(parameters);
      writer.writeBody(routine, exits);
    }
    home.addMethod(body.asBodyOf(method));
  }

  /**
   * Has the runtime call the routine again where it can run. This comes before the first of the
   * user's lines, so that neither a debugger nor coverage counts it as one.
   */
  private static void writeGuard(
      Routine routine,
      List<JavaExpr> parameters,
      @Nullable JavaExpr builder,
      Statements out,
      CallWriter calls,
      Operations operations) {
    if (routine.guard() == Routine.Guard.NONE) {
      return;
    }
    // Javac is slow on lambdas, so one that exists anyway is used again.
    Routine value = routine.isPacked() || builder != null ? null : routine.existingValue();
    JavaExpr result;
    if (routine.guard() == Routine.Guard.CALLERS_THREAD) {
      out.open("if ($T.isAway())", RuntimeNames.DEPTH);
      JavaExpr again = calls.later(routine, parameters, builder);
      result = JavaExpr.object("$T.onCallersThread($L)", RuntimeNames.DEPTH, again);
    } else {
      out.open("if ($L >= $T.LIMIT)", calls.depth, RuntimeNames.DEPTH);
      JavaExpr name = operations.definitionName();
      result =
          value == null
              ? JavaExpr.object(
                  "$T.deeper($L, $L)",
                  RuntimeNames.DEPTH,
                  name,
                  calls.later(routine, parameters, builder))
              : JavaExpr.object(
                  "$T.applyDeeper($L, $L, $L)",
                  RuntimeNames.DEPTH,
                  name,
                  calls.call(value, List.of()),
                  parameters);
    }
    Representation own = routine.hasStep() ? Representation.OBJECT : routine.result();
    out.statement("return $L", result.cast(JavaExpr.typeOf(own), own)).close();
  }

  private static MethodSpec.Builder staticMethod(String name, boolean isPublic) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(isPublic ? Modifier.PUBLIC : Modifier.PRIVATE, Modifier.STATIC);
  }

  /**
   * The locking counts as the class's line, since only a race between threads takes all of its
   * branches.
   */
  private void computeOnce(
      String field,
      BodyWriter writer,
      Runnable guard,
      Routine routine,
      Statements out,
      int lineOfField) {
    int firstLine = out.userLine();
    out.moveTo(-lineOfClass);
    out.open("if (!$L.isSet())", field);
    guard.run();
    out.open("synchronized ($L.lock())", field).open("if ($L.claim())", field).open("try");
    out.moveTo(firstLine);
    writer.writeReturning(routine.body(), value -> JavaExpr.object("$L.set($L)", field, value));
    out.moveTo(-lineOfClass);
    out.next("finally").statement("$L.release()", field).close().close().close().close();
    out.moveTo(-lineOfField);
    out.statement("return $L.get()", field);
  }
}
