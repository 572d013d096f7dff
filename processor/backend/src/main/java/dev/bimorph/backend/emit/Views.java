package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.signature.JavaNames;
import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.model.Kind;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Converts to and from the nested interfaces of {@code forall}, recursive and object types. */
final class Views {
  private final Conversions conversions;
  private final JavaFileWriter file;
  private final ClassName home;
  private final JavaNames classNames;
  private final List<TypeSpec> classes = new ArrayList<>();

  Views(Conversions conversions, JavaFileWriter file, ClassName home, JavaNames classNames) {
    this.conversions = conversions;
    this.file = file;
    this.home = home;
    this.classNames = classNames;
  }

  List<TypeSpec> classes() {
    return classes;
  }

  void fromJava(MethodSpec.Builder method, Crossing.Nested nested) {
    Conversions.returnIf(
        method,
        Support.EXPORTED,
        JavaExpr.primary(Kind.OBJECT, "$T.unwrap(value)", Support.EXPORTED));
    conversions.declareTarget(method, nested.type());
    List<String> labels = nested.labels();
    if (labels == null) {
      Crossing.Method only = nested.methods().get(0);
      method.addStatement(
          "return $L",
          only.parameters().isEmpty()
              ? conversions.callOfTarget(only, List.of())
              : conversions.curried(only, Support.FN));
      return;
    }
    method.addStatement("$1T object = $1T.EMPTY", Support.OBJ);
    for (int i = 0; i < labels.size(); i++) {
      CodeBlock body = conversions.callOfTarget(nested.methods().get(i), List.of());
      method.addStatement(
          "object = object.withMethod($L, ($T) self -> $L)",
          Conversions.text(labels.get(i)).code(),
          Support.FN,
          body);
    }
    method.addStatement("return object");
  }

  /** A new class that shows a term's value as the interface. */
  ClassName classFor(Crossing.Nested nested) {
    ClassName name = home.nestedClass(classNames.fresh(nested.type().simpleName() + "View"));
    TypeSpec.Builder view =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Support.EXPORTED)
            .addSuperinterface(file.name(nested.type()))
            .addField(Support.STRING, "source", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Support.OBJECT, "value")
                    .addParameter(Support.STRING, "source")
                    .addStatement("super(value)")
                    .addStatement("this.source = source")
                    .build());
    JavaExpr self = JavaExpr.primary(Kind.OBJECT, "$T.unwrap(this)", Support.EXPORTED);
    List<String> labels = nested.labels();
    for (int i = 0; i < nested.methods().size(); i++) {
      Crossing.Method declared = nested.methods().get(i);
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(declared.name())
              .addAnnotation(Support.OVERRIDE)
              .addModifiers(Modifier.PUBLIC)
              .returns(file.name(declared.result().type()));
      for (int p = 0; p < declared.parameters().size(); p++) {
        method.addParameter(file.name(declared.parameters().get(p).type()), "x" + p);
      }
      JavaExpr value = labels == null ? self : Operations.select(self, labels.get(i));
      view.addMethod(
          method
              .addStatement(
                  "return $L",
                  conversions.applied(value, declared, false, Conversions.SOURCE).code())
              .build());
    }
    classes.add(view.build());
    return name;
  }
}
