package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.model.Representation;
import dev.bimorph.language.types.JavaClass;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Converts to and from the nested interfaces of {@code forall}, recursive and object types. */
final class Views {
  /** A class file's name must fit the file system. */
  private static final int LONGEST_STEM = 24;

  private final Conversions conversions;
  private final JavaFileWriter file;
  private final Layout layout;
  private final List<TypeSpec> classes = new ArrayList<>();

  Views(Conversions conversions, JavaFileWriter file, Layout layout) {
    this.conversions = conversions;
    this.file = file;
    this.layout = layout;
  }

  List<TypeSpec> classes() {
    return classes;
  }

  void fromJava(MethodSpec.Builder method, Crossing.Nested nested) {
    Conversions.returnIf(
        method,
        RuntimeNames.EXPORTED,
        JavaExpr.primary(Representation.OBJECT, "$T.unwrap(value)", RuntimeNames.EXPORTED));
    conversions.declareTarget(method, nested.type());
    List<String> labels = nested.labels();
    if (labels == null) {
      Crossing.Method only = nested.methods().get(0);
      method.addStatement(
          "return $L",
          only.parameters().isEmpty()
              ? conversions.callOfTarget(only, List.of())
              : conversions.curried(only, RuntimeNames.FN));
      return;
    }
    method.addStatement("$1T object = $1T.EMPTY", RuntimeNames.OBJ);
    for (int i = 0; i < labels.size(); i++) {
      CodeBlock body = conversions.callOfTarget(nested.methods().get(i), List.of());
      method.addStatement(
          "object = object.withMethod($L, ($T) self -> $L)",
          Conversions.text(labels.get(i)).code(),
          RuntimeNames.FN,
          body);
    }
    method.addStatement("return object");
  }

  /** A new class that shows a term's value as the interface. */
  ClassName classFor(Crossing.Nested nested) {
    TypeSpec.Builder view = view(nested.type(), RuntimeNames.EXPORTED, CodeBlock.of("value"));
    JavaExpr self =
        JavaExpr.primary(Representation.OBJECT, "$T.unwrap(this)", RuntimeNames.EXPORTED);
    List<String> labels = nested.labels();
    for (int i = 0; i < nested.methods().size(); i++) {
      JavaExpr value = labels == null ? self : Operations.select(self, labels.get(i));
      view.addMethod(
          implementing(
              nested.methods().get(i),
              conversions.applied(value, nested.methods().get(i), false, Conversions.SOURCE)));
    }
    return finish(view);
  }

  /**
   * A new class that shows a term's function as one of Java's. A lambda could not be unwrapped
   * again.
   */
  ClassName classFor(Crossing.Callback callback) {
    Crossing.Method call = callback.method();
    JavaExpr self =
        JavaExpr.primary(
            Representation.OBJECT, "$T.function(this)", RuntimeNames.CALLBACK_CONTENTS);
    TypeSpec.Builder view =
        view(callback.type(), RuntimeNames.CALLBACK, CodeBlock.of("value, $L", wrapping(callback)));
    JavaExpr body =
        conversions.applied(self, call, call.parameters().isEmpty(), Conversions.SOURCE);
    view.addMethod(implementing(call, body));
    callback.bridges().forEach(bridge -> view.addMethod(implementing(bridge, body)));
    return finish(view);
  }

  /** What two wrappers must have in common for the second to undo the first. */
  CodeBlock wrapping(Crossing.Callback callback) {
    Crossing.Method call = callback.method();
    boolean converts =
        call.result().crossing().changesRepresentation()
            || call.parameters().stream().anyMatch(slot -> slot.crossing().changesRepresentation());
    return CodeBlock.of(
        "$T.class, $L",
        file.name(callback.declarer()),
        Conversions.text(converts ? callback.shape() : "").code());
  }

  private TypeSpec.Builder view(JavaClass shown, ClassName base, CodeBlock baseArguments) {
    String name = shown.simpleName();
    return TypeSpec.classBuilder(
            layout
                .nested(name.substring(0, Math.min(name.length(), LONGEST_STEM)) + "View")
                .simpleName())
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(base)
        .addSuperinterface(file.name(shown))
        .addField(RuntimeNames.STRING, "source", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(RuntimeNames.OBJECT, "value")
                .addParameter(RuntimeNames.STRING, "source")
                .addStatement("super($L)", baseArguments)
                .addStatement("this.source = source")
                .build());
  }

  private MethodSpec implementing(Crossing.Method declared, JavaExpr body) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(declared.name())
            .addAnnotation(RuntimeNames.OVERRIDE)
            .addModifiers(Modifier.PUBLIC)
            .returns(file.name(declared.result().type()));
    for (int p = 0; p < declared.parameters().size(); p++) {
      method.addParameter(file.name(declared.parameters().get(p).type()), "x" + p);
    }
    return method
        .addStatement(declared.result().type().isVoid() ? "$L" : "return $L", body.code())
        .build();
  }

  private ClassName finish(TypeSpec.Builder view) {
    TypeSpec made = view.build();
    classes.add(made);
    return file.name(layout.inImplementation(made.name()));
  }
}
