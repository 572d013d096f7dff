package dev.bimorph.backend.emit;

import java.lang.Math;
import java.lang.String;

import com.palantir.javapoet.ClassName;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.Crossing;
import java.util.List;

/** Converts to and from the nested interfaces of {@code forall}, recursive and object types. */
final class Views {
  /** A class file's name must fit the file system. */
  private static final int LONGEST_STEM = 24;

  private final Conversions conversions;
  private final JavaFileWriter file;
  private final Layout layout;
  private final Statements classes = new Statements();

  Views(Conversions conversions, JavaFileWriter file, Layout layout) {
    this.conversions = conversions;
    this.file = file;
    this.layout = layout;
  }

  Statements classes() {
    return classes;
  }

  void fromJava(MethodText method, Crossing.Nested nested) {
    Conversions.returnIf(
        method, RuntimeNames.EXPORTED, JavaExpr.object("$T.unwrap(value)", RuntimeNames.EXPORTED));
    conversions.declareTarget(method, nested.type());
    List<String> labels = nested.labels();
    if (labels == null) {
      Crossing.Method only = nested.methods().get(0);
      method.body.statement(
          "return $L",
          only.parameters().isEmpty()
              ? conversions.callOfTarget(only, List.of())
              : conversions.curried(only, RuntimeNames.FN));
      return;
    }
    method.body.statement("$T object = $T.EMPTY", RuntimeNames.OBJ, RuntimeNames.OBJ);
    for (int i = 0; i < labels.size(); i++) {
      String body = conversions.callOfTarget(nested.methods().get(i), List.of());
      method.body.statement(
          "object = object.withMethod($L, ($T) self -> $L)",
          Conversions.text(labels.get(i)).code(),
          RuntimeNames.FN,
          body);
    }
    method.body.statement("return object");
  }

  /** A new class that shows a term's value as the interface. */
  ClassName classFor(Crossing.Nested nested) {
    ClassName name = nameFor(nested.type());
    Statements view = begin(name, nested.type(), RuntimeNames.EXPORTED, "value");
    JavaExpr self = JavaExpr.object("$T.unwrap(this)", RuntimeNames.EXPORTED);
    List<String> labels = nested.labels();
    for (int i = 0; i < nested.methods().size(); i++) {
      JavaExpr value = labels == null ? self : Operations.select(self, labels.get(i));
      implementing(
              nested.methods().get(i),
              conversions.applied(value, nested.methods().get(i), false, Conversions.SOURCE))
          .addTo(view);
    }
    classes.add(view.close());
    return name;
  }

  /**
   * A new class that shows a term's function as one of Java's. A lambda could not be unwrapped
   * again.
   */
  ClassName classFor(Crossing.Callback callback) {
    Crossing.Method call = callback.method();
    JavaExpr self = JavaExpr.object("$T.function(this)", RuntimeNames.CALLBACK_CONTENTS);
    ClassName name = nameFor(callback.type());
    Statements view =
        begin(
            name,
            callback.type(),
            RuntimeNames.CALLBACK,
            JavaText.format("value, $L", wrapping(callback)));
    JavaExpr body =
        conversions.applied(self, call, call.parameters().isEmpty(), Conversions.SOURCE);
    implementing(call, body).addTo(view);
    callback.bridges().forEach(bridge -> implementing(bridge, body).addTo(view));
    classes.add(view.close());
    return name;
  }

  /** What two wrappers must have in common for the second to undo the first. */
  String wrapping(Crossing.Callback callback) {
    Crossing.Method call = callback.method();
    boolean converts =
        call.result().crossing().changesRepresentation()
            || call.parameters().stream().anyMatch(slot -> slot.crossing().changesRepresentation());
    return JavaText.format(
        "$T.class, $L",
        file.name(callback.declarer()),
        Conversions.text(converts ? callback.shape() : "").code());
  }

  private ClassName nameFor(JavaClass shown) {
    String name = shown.simpleName();
    return file.name(
        layout.nested(name.substring(0, Math.min(name.length(), LONGEST_STEM)) + "View"));
  }

  private Statements begin(ClassName name, JavaClass shown, ClassName base, String baseArguments) {
    return new Statements()
        .verbatim("")
        .open(
            "private static final class $L extends $T implements $T",
            name.simpleName(),
            base,
            file.name(shown))
        .statement("private final $T source", RuntimeNames.STRING)
        .verbatim("")
        .open(
            "$L($T value, $T source)", name.simpleName(), RuntimeNames.OBJECT, RuntimeNames.STRING)
        .statement("super($L)", baseArguments)
        .statement("this.source = source")
        .close();
  }

  private MethodText implementing(Crossing.Method declared, JavaExpr body) {
    MethodText method =
        MethodText.overriding(declared.name()).returning(file.name(declared.result().type()));
    for (int p = 0; p < declared.parameters().size(); p++) {
      method.taking(file.name(declared.parameters().get(p).type()), "x" + p);
    }
    method.body.statement(declared.result().type().isVoid() ? "$L" : "return $L", body.code());
    return method;
  }
}
