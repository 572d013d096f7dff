package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.backend.abi.NestedInterface;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Writes the typed interface. */
final class InterfaceWriter {
  private static final String CHOICE_OF_TYPE =
      """
      This system has no principal types. From the first to the last, each parameter got a
      simple type if it could, and otherwise {@code forall a. a}. The attribute {@code type} of
      {@code Typed} picks another.""";

  private final GeneratedClass generated;
  private final JavaFileWriter file;

  InterfaceWriter(GeneratedClass generated) {
    this.generated = generated;
    this.file = new JavaFileWriter(generated.owner().source().packageName());
  }

  GeneratedFile write() {
    TermClass owner = generated.owner();
    ClassName name = file.name(owner.typedInterface());
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc(
                "The definitions of {@link $T}, with their inferred types.\n",
                file.name(owner.source()))
            .addAnnotation(
                JavaFileWriter.suppressing(
                    "deprecation", "removal", "exports", "identity", "preview"))
            .addField(
                FieldSpec.builder(
                        name, "INSTANCE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("The compiled terms. References aside, threads can share it.\n")
                    .initializer("$T.$L()", file.name(owner.implementation()), ClassLayout.FACTORY)
                    .build());
    generated.exported().forEach(method -> type.addMethod(method(method)));
    generated.signatures().nestedInterfaces().forEach(nested -> type.addType(nested(nested)));
    return GeneratedFile.of(owner.typedInterface(), file.lines(type, owner.source()), null);
  }

  private MethodSpec method(GeneratedClass.Exported method) {
    Verdict.Accepted source = method.code().source();
    MethodSpec.Builder spec =
        new SignatureBuilder(file, generated.signatures().classNames())
            .of(method.signature(), UnaryOperator.identity())
            .addModifiers(Modifier.ABSTRACT);
    source
        .definition()
        .settings()
        .throwing()
        .forEach(exception -> spec.addException(file.name(exception)));
    UserDoc doc = UserDoc.of(source.definition().doc());
    if (source.definition().deprecated() || doc.deprecates()) {
      spec.addAnnotation(ClassName.get("java.lang", "Deprecated"));
    }
    spec.addJavadoc("$L\n", description(source, doc));
    addMissingTags(spec, doc);
    if (!doc.tags().isEmpty()) {
      spec.addJavadoc("$L\n", doc.tags());
    }
    return spec.addJavadoc(
            "@see $T#$L\n", file.name(generated.owner().source()), source.definition().field())
        .build();
  }

  /** Doclint wants a tag for each part of a signature. */
  private static void addMissingTags(MethodSpec.Builder spec, UserDoc doc) {
    MethodSpec method = spec.build();
    StringBuilder tags = new StringBuilder();
    BiConsumer<String, String> add =
        (tag, text) -> tags.append(doc.has(tag) ? "" : tag + " " + text + "\n");
    method
        .typeVariables()
        .forEach(
            variable -> add.accept("@param <" + variable.name() + ">", "a variable of the type"));
    for (int i = 0; i < method.parameters().size(); i++) {
      add.accept("@param " + method.parameters().get(i).name(), "argument " + (i + 1));
    }
    add.accept("@return", "the result");
    for (TypeName exception : method.exceptions()) {
      if (!doc.has("@throws " + ((ClassName) exception).simpleName())) {
        add.accept("@throws " + ((ClassName) exception).canonicalName(), "if the term throws it");
      }
    }
    spec.addJavadoc("$L", tags.toString());
  }

  /** The user's own description, and then the type. */
  private static String description(Verdict.Accepted source, UserDoc doc) {
    Export export = source.export();
    boolean isInferred = source.definition().declared() == null;
    String type =
        (doc.description().isEmpty() ? "" : "<p>")
            + (isInferred ? "Inferred" : "Declared")
            + " in "
            + export.system()
            + (export.imperative() ? ", imperative" : "")
            + ": {@code "
            + export.typing()
            + "}.";
    return (doc.description().isEmpty() ? "" : doc.description() + "\n\n")
        + LineBreaks.ofProse(type)
        + "\n"
        + (isInferred && Systems.rulesOf(export.system()).choosesParameters()
            ? "\n<p>" + CHOICE_OF_TYPE + "\n"
            : "");
  }

  private TypeSpec nested(NestedInterface nested) {
    SignatureBuilder signatures = new SignatureBuilder(file, generated.signatures().classNames());
    TypePrinter printer = TypePrinter.inFull();
    nested.typeVariables().forEach(printer::print);
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(nested.crossing().type().simpleName())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addJavadoc(
                "$L\n",
                LineBreaks.ofProse("The type {@code " + printer.print(nested.type()) + "}."));
    for (TypeVariableName variable : signatures.declare(nested.typeVariables())) {
      type.addTypeVariable(variable)
          .addJavadoc("@param <$L> a variable of the type\n", variable.name());
    }
    for (JavaMethod method : nested.methods()) {
      MethodSpec.Builder spec =
          signatures
              .of(method, UnaryOperator.identity())
              .addModifiers(Modifier.ABSTRACT)
              .addJavadoc(
                  nested.crossing().labels() == null
                      ? "Uses the value.\n\n"
                      : "Selects this member.\n\n");
      addMissingTags(spec, UserDoc.of(""));
      type.addMethod(spec.build());
    }
    return type.build();
  }
}
