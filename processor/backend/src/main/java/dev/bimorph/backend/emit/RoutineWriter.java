package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.signature.JavaNames;
import dev.bimorph.language.model.Representation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes routines as erased static methods. */
final class RoutineWriter {
  private final Layout layout;
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final JavaNames fieldNames;

  /** For each recursive group, the first of its values, whose lock the others share. */
  private final Map<Routine, CodeBlock> lazyFields = new HashMap<>();

  RoutineWriter(Layout layout, JavaFileWriter file, Conversions conversions) {
    this.layout = layout;
    this.file = file;
    this.conversions = conversions;
    this.fieldNames = new JavaNames(layout.namesInUse);
  }

  void write(
      Lowered definition,
      Routine routine,
      TypeSpec.Builder home,
      boolean isPublic,
      @Nullable AnnotationSpec signature) {
    Layout.MethodLocation place = layout.placeOf(routine);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(place.method())
            .addModifiers(isPublic ? Modifier.PUBLIC : Modifier.PRIVATE, Modifier.STATIC)
            .returns(JavaExpr.typeOf(routine.result()));
    if (signature != null) {
      method.addAnnotation(signature);
    }
    JavaNames variables = new JavaNames(layout.namesInUse);
    BodyWriter writer =
        new BodyWriter(
            layout,
            file,
            new Operations(file, conversions, definition.source().definition().name()),
            variables,
            place.home());
    List<JavaExpr> parameters = writer.declareParameters(routine, method);
    if (routine.isLazy()) {
      String field = variables.fresh(lazyField(definition, place, home));
      home.addMethod(method.addCode(computedOnce(field, writer, routine)).build());
    } else if (place.step() == null) {
      home.addMethod(method.addCode(writer.body()).build());
    } else {
      MethodSpec.Builder step =
          MethodSpec.methodBuilder(place.step())
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(RuntimeNames.OBJECT);
      step.addParameters(method.build().parameters());
      trampoline(routine, writer, parameters, method, step);
      home.addMethod(method.build()).addMethod(step.addCode(writer.body()).build());
    }
  }

  private String lazyField(Lowered definition, Layout.MethodLocation place, TypeSpec.Builder home) {
    String field = fieldNames.fresh(place.method() + "_lazy");
    CodeBlock name = Conversions.text(definition.source().definition().name()).code();
    CodeBlock sameGroup =
        lazyFields.putIfAbsent(
            definition.group(), CodeBlock.of("$T.$L", file.name(place.home()), field));
    home.addField(
        FieldSpec.builder(
                RuntimeNames.LAZY, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(
                "new $T($L)",
                RuntimeNames.LAZY,
                sameGroup == null ? name : CodeBlock.of("$L, $L", name, sameGroup))
            .build());
    return field;
  }

  private static CodeBlock computedOnce(String field, BodyWriter writer, Routine routine) {
    return CodeBlock.builder()
        .beginControlFlow("if (!$L.isSet())", field)
        .beginControlFlow("synchronized ($L.lock())", field)
        .beginControlFlow("if ($L.claim())", field)
        .beginControlFlow("try")
        .add(
            writer.returning(
                routine.body(),
                value -> JavaExpr.primary(Representation.OBJECT, "$L.set($L)", field, value)))
        .nextControlFlow("finally")
        .addStatement("$L.release()", field)
        .endControlFlow()
        .endControlFlow()
        .endControlFlow()
        .endControlFlow()
        .addStatement("return $L.get()", field)
        .build();
  }

  private void trampoline(
      Routine routine,
      BodyWriter writer,
      List<JavaExpr> parameters,
      MethodSpec.Builder method,
      MethodSpec.Builder step) {
    List<JavaExpr> arguments = new ArrayList<>(parameters);
    String builder = requireNonNull(routine.loop()).buildsList() ? writer.declareBuilder() : "";
    if (!builder.isEmpty()) {
      step.addParameter(RuntimeNames.LIST_BUILDER, builder);
      method.addStatement("$1T $2L = new $1T()", RuntimeNames.LIST_BUILDER, builder);
      arguments.add(JavaExpr.name(builder, Representation.OBJECT, true));
    }
    JavaExpr first =
        writer.calls().call(routine, requireNonNull(layout.placeOf(routine).step()), arguments);
    JavaExpr result =
        JavaExpr.primary(Representation.OBJECT, "$T.land($L)", RuntimeNames.JUMP, first);
    if (!builder.isEmpty()) {
      result =
          JavaExpr.primary(
              Representation.LIST, "$L.finish($L)", builder, result.as(Representation.LIST));
    }
    method.addStatement("return $L", result.as(routine.result()).code());
  }
}
