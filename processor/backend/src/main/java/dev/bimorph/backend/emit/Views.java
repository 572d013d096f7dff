package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.Crossing;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes the classes that show a term's value to Java as an interface: a functional one, or one
 * that was generated for a {@code forall}, recursive or object type. For {@code Runnable} that is
 * {@code class RunnableView extends Callback implements Runnable}, whose {@code run} applies the
 * term's function to {@code ()}.
 */
final class Views {
  /** A class file's name must fit the file system. */
  private static final int LONGEST_STEM = 24;

  private final Conversions conversions;
  private final JavaFileWriter file;
  private final ClassLayout layout;
  private final List<TypeSpec> classes = new ArrayList<>();

  Views(Conversions conversions, JavaFileWriter file, ClassLayout layout) {
    this.conversions = conversions;
    this.file = file;
    this.layout = layout;
  }

  List<TypeSpec> classes() {
    return classes;
  }

  void fromJava(Statements body, Crossing.Nested nested) {
    Conversions.returnIf(
        body, RuntimeNames.EXPORTED, JavaExpr.object("$T.unwrap(value)", RuntimeNames.EXPORTED));
    conversions.declareTarget(body, nested.type());
    List<String> labels = nested.labels();
    if (labels == null) {
      Crossing.Method only = nested.methods().get(0);
      body.statement(
          "return $L",
          only.parameters().isEmpty()
              ? conversions.callOfTarget(only, List.of())
              : conversions.curried(only));
      return;
    }
    body.statement("$T object = $T.EMPTY", RuntimeNames.OBJ, RuntimeNames.OBJ);
    for (int i = 0; i < labels.size(); i++) {
      Snippet member = conversions.callOfTarget(nested.methods().get(i), List.of());
      body.statement(
          "object = object.withMethod($L, ($T) self -> $L)",
          Conversions.text(labels.get(i)).code(),
          RuntimeNames.FN,
          member);
    }
    body.statement("return object");
  }

  /** A new class that shows a term's value as the interface. */
  ClassName classFor(Crossing.Nested nested) {
    ClassName name = nameFor(nested.type());
    TypeSpec.Builder view = begin(name, nested.type(), RuntimeNames.EXPORTED, Snippet.of("value"));
    JavaExpr self = JavaExpr.object("$T.unwrap(this)", RuntimeNames.EXPORTED);
    List<String> labels = nested.labels();
    for (int i = 0; i < nested.methods().size(); i++) {
      JavaExpr value = labels == null ? self : Operations.select(self, labels.get(i));
      view.addMethod(
          implementing(
              nested.methods().get(i),
              conversions.applied(value, nested.methods().get(i), false, Conversions.SOURCE)));
    }
    classes.add(view.build());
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
    TypeSpec.Builder view =
        begin(
            name,
            callback.type(),
            RuntimeNames.CALLBACK,
            Snippet.of("value, $L", wrapping(callback)));
    JavaExpr body =
        conversions.applied(self, call, call.parameters().isEmpty(), Conversions.SOURCE);
    view.addMethod(implementing(call, body));
    callback.bridges().forEach(bridge -> view.addMethod(implementing(bridge, body)));
    classes.add(view.build());
    return name;
  }

  /** What two wrappers must have in common for the second to undo the first. */
  Snippet wrapping(Crossing.Callback callback) {
    Crossing.Method call = callback.method();
    boolean converts =
        call.result().crossing().changesRepresentation()
            || call.parameters().stream().anyMatch(slot -> slot.crossing().changesRepresentation());
    return Snippet.of(
        "$T.class, $L",
        file.name(callback.declarer()),
        Conversions.text(converts ? callback.shape() : "").code());
  }

  private ClassName nameFor(JavaClass shown) {
    String name = shown.simpleName();
    return file.name(
        layout.nested(name.substring(0, Math.min(name.length(), LONGEST_STEM)) + "View"));
  }

  private TypeSpec.Builder begin(
      ClassName name, JavaClass shown, ClassName base, Snippet baseArguments) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(base)
        .addSuperinterface(file.name(shown))
        .addField(RuntimeNames.STRING, "source", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(RuntimeNames.OBJECT, "value")
                .addParameter(RuntimeNames.STRING, "source")
                .addStatement("super($L)", baseArguments.block())
                .addStatement("this.source = source")
                .build());
  }

  private MethodSpec implementing(Crossing.Method declared, JavaExpr result) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(declared.name())
            .addAnnotation(RuntimeNames.OVERRIDE)
            .addModifiers(Modifier.PUBLIC)
            .returns(file.name(declared.result().type()));
    for (int p = 0; p < declared.parameters().size(); p++) {
      method.addParameter(file.name(declared.parameters().get(p).type()), "x" + p);
    }
    Statements body = new Statements();
    return body.withDeclared(
            declared.thrown().stream().map(file::name).toList(),
            () -> body.statement(declared.result().type().isVoid() ? "$L" : "return $L", result))
        .asBodyOf(method);
  }
}
