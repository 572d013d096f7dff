package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.backend.signature.NestedInterface;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.model.Export;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.systems.Systems;
import dev.bimorph.language.types.TypePrinter;
import java.util.List;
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
                "The definitions of {@code $L}, with their inferred types.\n",
                owner.source().nestedName())
            .addAnnotation(JavaFileWriter.suppressing("deprecation", "removal", "exports"))
            .addField(
                FieldSpec.builder(
                        name, "INSTANCE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("The compiled terms. References aside, threads can share it.\n")
                    .initializer("$T.$L()", file.name(owner.implementation()), Layout.FACTORY)
                    .build());
    generated.exported().forEach(method -> type.addMethod(method(method)));
    generated.signatures().nestedInterfaces().forEach(nested -> type.addType(nested(nested)));
    return file.finish(owner.typedInterface(), type, owner.source());
  }

  private MethodSpec method(GeneratedClass.Exported method) {
    Verdict.Accepted source = method.code().source();
    MethodSpec.Builder spec =
        declaration(
            method.signature(), new SignatureBuilder(file, generated.signatures().classNames()));
    UserDoc doc = UserDoc.of(source.definition().doc());
    if (source.definition().deprecated() || doc.deprecates()) {
      spec.addAnnotation(ClassName.get("java.lang", "Deprecated"));
    }
    return spec.addJavadoc("$L", javadoc(source, doc)).build();
  }

  private static MethodSpec.Builder declaration(JavaMethod method, SignatureBuilder signatures) {
    List<String> names = method.parameters().stream().map(JavaMethod.Parameter::name).toList();
    return signatures.method(method, names).addModifiers(Modifier.ABSTRACT);
  }

  /** The user's own Javadoc, with the type between its description and its block tags. */
  private static String javadoc(Verdict.Accepted source, UserDoc doc) {
    String description = doc.description();
    Export export = source.export();
    StringBuilder text = new StringBuilder(description.isEmpty() ? "" : description + "\n\n<p>");
    text.append(source.definition().declared() == null ? "Inferred" : "Declared");
    text.append(" in ").append(export.system()).append(export.imperative() ? ", imperative" : "");
    text.append(": {@code ").append(export.typing()).append("}.\n");
    if (Systems.rulesOf(export.system()).choosesParameters()
        && source.definition().declared() == null) {
      text.append("\n<p>").append(CHOICE_OF_TYPE).append('\n');
    }
    return doc.tags().isEmpty() ? text.toString() : text + "\n" + doc.tags() + "\n";
  }

  private TypeSpec nested(NestedInterface nested) {
    SignatureBuilder signatures = new SignatureBuilder(file, generated.signatures().classNames());
    TypePrinter printer = TypePrinter.inFull();
    nested.typeVariables().forEach(printer::print);
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(nested.crossing().type().simpleName())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addJavadoc("The type {@code $L}.\n", printer.print(nested.type()))
            .addTypeVariables(signatures.declare(nested.typeVariables()));
    nested.methods().forEach(method -> type.addMethod(declaration(method, signatures).build()));
    return type.build();
  }
}
