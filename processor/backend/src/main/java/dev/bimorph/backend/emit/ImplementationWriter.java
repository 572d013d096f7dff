package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.types.JavaClass;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Puts an implementation together: the code, the typed methods, the conversions and the bridges.
 */
final class ImplementationWriter {
  private final GeneratedClass generated;
  private final Layout layout;
  private final JavaClass implementation;
  private final JavaFileWriter file;
  private final Conversions conversions;

  ImplementationWriter(GeneratedClass generated) {
    this.generated = generated;
    this.layout = new Layout(generated);
    this.implementation = generated.owner().implementation();
    this.file = new JavaFileWriter(implementation.packageName());
    this.conversions = new Conversions(file, layout);
  }

  GeneratedFile write() {
    List<JavaClass> continuations = layout.releasedContinuations(generated.definitions());
    TypeSpec.Builder top =
        withoutInstances(implementation, continuations.isEmpty())
            .addJavadoc(
                "The compiled terms. Java calls them through {@link $T}, and other terms through {@link $T}.\nThe static methods here serve callers that Bimorph 0.1 compiled.\n",
                file.name(generated.owner().typedInterface()),
                file.name(generated.owner().code()))
            .addAnnotation(
                // Error Prone and Eclipse heed "all", and javac only the names.
                JavaFileWriter.suppressing(
                    "all",
                    "cast",
                    "deprecation",
                    "divzero",
                    "exports",
                    "rawtypes",
                    "removal",
                    "restricted",
                    "serial",
                    "unchecked"));
    RoutineWriter routines = new RoutineWriter(layout, file, conversions);
    addCode(top, routines);
    for (GeneratedClass.Exported exported : generated.exported()) {
      exported
          .bridges()
          .forEach(bridge -> routines.write(exported.code(), bridge, top, true, null));
    }
    new TypedMethods(generated, layout, file, conversions).addTo(top);
    conversions.addTo(top);
    for (JavaClass more : continuations) {
      top.addType(
          withoutInstances(more, true)
              .addModifiers(Modifier.STATIC)
              .superclass(file.name(implementation))
              .build());
    }
    return file.finish(implementation, top, generated.owner().source());
  }

  private static TypeSpec.Builder withoutInstances(JavaClass name, boolean isFinal) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name.simpleName())
            .addModifiers(Modifier.PUBLIC)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    return isFinal ? type.addModifiers(Modifier.FINAL) : type;
  }

  private void addCode(TypeSpec.Builder top, RoutineWriter routines) {
    Map<JavaClass, TypeSpec.Builder> classes = new LinkedHashMap<>();
    JavaClass previous = null;
    for (JavaClass name : layout.chain) {
      TypeSpec.Builder type =
          withoutInstances(name, name.equals(generated.owner().code()))
              .addModifiers(Modifier.STATIC);
      classes.put(
          name, previous == null ? initialising(type) : type.superclass(file.name(previous)));
      previous = name;
    }
    Map<Routine, AnnotationSpec> signatures = new HashMap<>();
    Set<Routine> entries = new HashSet<>();
    for (GeneratedClass.Exported exported : generated.exported()) {
      Lowered.Entries own = requireNonNull(exported.code().entries());
      signatures.put(own.value(), StoredSignature.of(exported, file));
      Collections.addAll(entries, own.value(), own.call());
    }
    for (Lowered definition : generated.definitions()) {
      for (Routine routine : definition.routines()) {
        routines.write(
            definition,
            routine,
            requireNonNull(classes.get(layout.placeOf(routine).home())),
            entries.contains(routine),
            signatures.get(routine));
      }
    }
    classes.values().forEach(type -> top.addType(type.build()));
  }

  private TypeSpec.Builder initialising(TypeSpec.Builder code) {
    for (JavaClass first : generated.initialisedFirst()) {
      code.addStaticBlock(
          CodeBlock.builder()
              .add(
                  "// Its terms and another class's name each other, and can be built only from this side.\n")
              .addStatement(
                  "$T.initialise($T.class, $L)",
                  RuntimeNames.OPS,
                  file.name(implementation),
                  Conversions.text(first.binaryName()).code())
              .build());
    }
    return code;
  }
}
