package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.lower.Flat;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Program.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.backend.signature.JavaNames;
import dev.bimorph.language.interop.Slot;
import dev.bimorph.language.model.Kind;
import dev.bimorph.language.types.JavaClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes a class's routines as erased static methods, and the typed methods that call them. */
final class ImplementationWriter {
  private static final int TYPED_METHODS_PER_CLASS = 1_500;

  private final GeneratedClass generated;
  private final Layout layout;
  private final Layout.Names names;
  private final JavaClass implementation;
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final JavaNames fieldNames;
  private final Map<Routine, CodeBlock> lazyFields = new HashMap<>();
  private final Map<JavaClass, TypeSpec.Builder> classes = new LinkedHashMap<>();

  ImplementationWriter(GeneratedClass generated, Layout layout, Layout.Names names) {
    this.generated = generated;
    this.layout = layout;
    this.names = names;
    this.implementation = generated.owner().implementation();
    this.file = new JavaFileWriter(implementation.packageName());
    this.conversions = new Conversions(file, file.name(implementation), names);
    this.fieldNames = new JavaNames(names.notForVariables());
  }

  GeneratedFile write() {
    TypeSpec.Builder top =
        classOf(implementation)
            .addJavadoc(
                "The compiled terms. Java calls them through {@link $T}, and other terms directly.\n",
                file.name(generated.owner().typedInterface()))
            .addAnnotation(
                JavaFileWriter.suppressing(
                    "cast",
                    "deprecation",
                    "divzero",
                    "exports",
                    "rawtypes",
                    "removal",
                    "restricted",
                    "unchecked"));
    Map<Routine, JavaMethod> exported = new HashMap<>();
    generated.methods().forEach(method -> exported.put(method.code().entry(), method.signature()));
    for (Lowered definition : generated.definitions()) {
      for (Routine routine : definition.routines()) {
        routine(definition, routine, exported.get(routine));
      }
    }
    typedMethods(top);
    conversions.addTo(top);
    classes.forEach(
        (name, type) -> {
          if (!name.equals(implementation)) {
            top.addType(type.addModifiers(Modifier.STATIC).build());
          }
        });
    return file.finish(implementation, top, generated.owner().source());
  }

  private TypeSpec.Builder classOf(JavaClass name) {
    return classes.computeIfAbsent(
        name,
        n ->
            TypeSpec.classBuilder(n.simpleName())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build()));
  }

  private BodyWriter bodyWriter(Lowered definition, JavaNames variables, @Nullable JavaClass home) {
    Operations operations =
        new Operations(file, conversions, definition.source().definition().name());
    return new BodyWriter(layout, file, operations, variables, home);
  }

  private void routine(Lowered definition, Routine routine, @Nullable JavaMethod signature) {
    Layout.Place place = layout.placeOf(routine);
    TypeSpec.Builder home = classOf(place.home());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(place.method())
            .addModifiers(signature == null ? Modifier.PRIVATE : Modifier.PUBLIC, Modifier.STATIC)
            .returns(JavaExpr.typeOf(routine.result()));
    if (signature != null) {
      method.addAnnotation(StoredSignature.of(definition, signature));
    }
    JavaNames variables = new JavaNames(names.notForVariables());
    BodyWriter writer = bodyWriter(definition, variables, place.home());
    List<JavaExpr> parameters = writer.declareParameters(routine, method);
    if (routine.isLazy()) {
      String field = variables.fresh(lazyField(definition, home));
      home.addMethod(method.addCode(computedOnce(field, writer, routine)).build());
      return;
    } else if (place.step().isEmpty()) {
      home.addMethod(method.addCode(writer.body()).build());
      return;
    }
    MethodSpec.Builder step =
        MethodSpec.methodBuilder(place.step())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Support.OBJECT);
    step.addParameters(method.build().parameters());
    trampoline(routine, writer, parameters, method, step);
    home.addMethod(method.build()).addMethod(step.addCode(writer.body()).build());
  }

  private String lazyField(Lowered definition, TypeSpec.Builder home) {
    Layout.Place place = layout.placeOf(definition.entry());
    String field = fieldNames.fresh(place.method() + "_lazy");
    CodeBlock name = Conversions.text(definition.source().definition().name()).code();
    CodeBlock sameGroup =
        lazyFields.putIfAbsent(
            definition.group().get(0), CodeBlock.of("$T.$L", file.name(place.home()), field));
    home.addField(
        FieldSpec.builder(Support.LAZY, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(
                "new $T($L)",
                Support.LAZY,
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
                routine.body(), value -> JavaExpr.primary(Kind.OBJECT, "$L.set($L)", field, value)))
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
      step.addParameter(Support.LIST_BUILDER, builder);
      method.addStatement("$1T $2L = new $1T()", Support.LIST_BUILDER, builder);
      arguments.add(JavaExpr.name(builder, Kind.OBJECT, true));
    }
    JavaExpr first = writer.calls().call(routine, layout.placeOf(routine).step(), arguments);
    JavaExpr result = JavaExpr.primary(Kind.OBJECT, "$T.land($L)", Support.JUMP, first);
    if (!builder.isEmpty()) {
      result = JavaExpr.primary(Kind.LIST, "$L.finish($L)", builder, result.as(Kind.LIST));
    }
    method.addStatement("return $L", result.as(routine.result()).code());
  }

  /** One class implements the interface, or a chain of them if it has very many methods. */
  private void typedMethods(TypeSpec.Builder top) {
    ClassName typedInterface = file.name(generated.owner().typedInterface());
    List<GeneratedClass.Method> methods = generated.methods();
    ClassName last = null;
    for (int start = 0; last == null || start < methods.size(); start += TYPED_METHODS_PER_CLASS) {
      int end = Math.min(methods.size(), start + TYPED_METHODS_PER_CLASS);
      ClassName name = file.name(implementation).nestedClass(names.classes().fresh("Instance"));
      TypeSpec.Builder type =
          TypeSpec.classBuilder(name)
              .addModifiers(
                  Modifier.PRIVATE,
                  Modifier.STATIC,
                  end == methods.size() ? Modifier.FINAL : Modifier.ABSTRACT);
      methods.subList(start, end).forEach(method -> type.addMethod(typedMethod(method)));
      top.addType(
          (last == null ? type.addSuperinterface(typedInterface) : type.superclass(last)).build());
      last = name;
    }
    top.addMethod(
        MethodSpec.methodBuilder(Layout.FACTORY)
            .addModifiers(Modifier.STATIC)
            .returns(typedInterface)
            .addStatement("return new $T()", last)
            .build());
  }

  private MethodSpec typedMethod(GeneratedClass.Method method) {
    String definition = method.code().source().definition().name();
    JavaNames variables = new JavaNames(names.notForVariables());
    List<String> parameterNames = new ArrayList<>();
    List<Flat> arguments = new ArrayList<>();
    for (JavaMethod.Parameter parameter : method.signature().parameters()) {
      String name = variables.fresh(parameter.name());
      Op convert =
          new Op.FromJava(
              name,
              parameter.shape().slot(),
              "parameter " + parameter.name() + " of " + definition);
      parameterNames.add(name);
      arguments.add(new Flat(convert, Kind.OBJECT, List.of()));
    }
    Slot result = method.signature().result().slot();
    JavaExpr source = Conversions.text("the result of " + definition);
    CodeBlock body =
        bodyWriter(method.code(), variables, null)
            .returning(
                method.code().entry().applied(arguments),
                value ->
                    result.type().isPrimitive()
                        ? conversions.toJava(value, result, source)
                        : JavaExpr.primary(
                            Kind.OBJECT,
                            "$T.typed($L)",
                            Support.BOUNDARY,
                            conversions.converted(value, result.crossing(), source)));
    return new Signatures(file, names.notForVariables())
        .method(method.signature(), parameterNames)
        .addAnnotation(Support.OVERRIDE)
        .addCode(body)
        .build();
  }
}
