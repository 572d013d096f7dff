package dev.bimorph.backend.emit;

import java.lang.String;

import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Routine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes routines as erased static methods. */
final class RoutineWriter {
  private final Layout layout;
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final JavaNames fieldNames;
  private final int lineOfClass;

  /** For each recursive group, the first of its values, whose lock the others share. */
  private final Map<Routine, String> lazyFields = new HashMap<>();

  RoutineWriter(Layout layout, JavaFileWriter file, Conversions conversions, int lineOfClass) {
    this.layout = layout;
    this.file = file;
    this.conversions = conversions;
    this.fieldNames = new JavaNames(layout.namesInUse);
    this.lineOfClass = lineOfClass;
  }

  /** {@code annotation} is "" for none. */
  void write(
      Lowered definition, Routine routine, Statements home, boolean isPublic, String annotation) {
    Layout.MethodLocation place = layout.placeOf(routine);
    Operations operations = new Operations(file, conversions, definition.source().definition());
    int lineOfField = operations.lineOfField();
    MethodText plain =
        new MethodText(
                isPublic || routine.shared() != null ? "public static" : "private static",
                place.method())
            .annotated(annotation)
            .returning(JavaExpr.typeOf(routine.result()));
    MethodText method =
        place.step() == null
            ? plain
            : new MethodText(
                    routine.shared() != null ? "public static" : "private static", place.step())
                .returning(RuntimeNames.OBJECT);
    JavaNames variables = new JavaNames(layout.namesInUse);
    BodyWriter writer =
        new BodyWriter(method.body, layout, file, operations, variables, place.home());
    List<JavaExpr> parameters = writer.declareParameters(routine, method);
    // Our own code calls a step directly, so only an entry point needs the plain method too.
    if (place.step() != null && isPublic) {
      plain.takingThoseOf(method).body.moveTo(-lineOfField);
      plain.body.statement("return $L", writer.calls().call(routine, parameters));
      plain.addTo(home);
    }
    if (routine.isScaffolding()) {
      method.body.leadOnly();
    }
    int firstLine = routine.body().firstLine();
    method.body.moveTo(firstLine == 0 ? -lineOfField : firstLine);
    if (routine.isLazy()) {
      String field = variables.fresh(lazyField(definition, place, operations, home));
      computeOnce(field, writer, routine, method.body, lineOfField);
    } else {
      writer.writeBody(routine, method, parameters);
    }
    method.addTo(home);
  }

  private String lazyField(
      Lowered definition, Layout.MethodLocation place, Operations operations, Statements home) {
    String field = fieldNames.fresh(place.method() + "_lazy");
    Routine.Shared cycle = definition.group().shared();
    String sameGroup =
        cycle != null
            ? JavaText.quoted(cycle.home().qualifiedName() + "." + cycle.method())
            : lazyFields.putIfAbsent(
                definition.group(), JavaText.format("$T.$L", file.name(place.home()), field));
    home.verbatim("")
        .statement(
            "private static final $T $L = new $T($L$L)",
            RuntimeNames.LAZY,
            field,
            RuntimeNames.LAZY,
            operations.site(),
            sameGroup == null ? "" : ", " + sameGroup);
    return field;
  }

  /**
   * The locking counts as the class's line, since only a race between threads takes all of its
   * branches.
   */
  private void computeOnce(
      String field, BodyWriter writer, Routine routine, Statements out, int lineOfField) {
    int firstLine = out.userLine();
    out.moveTo(-lineOfClass);
    out.open("if (!$L.isSet())", field)
        .open("synchronized ($L.lock())", field)
        .open("if ($L.claim())", field)
        .open("try");
    out.moveTo(firstLine);
    writer.writeReturning(routine.body(), value -> JavaExpr.object("$L.set($L)", field, value));
    out.moveTo(-lineOfClass);
    out.next("finally").statement("$L.release()", field).close().close().close().close();
    out.moveTo(-lineOfField);
    out.statement("return $L.get()", field);
  }
}
