package dev.bimorph.backend.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.backend.stored.TypeTable;
import dev.bimorph.language.model.Export;
import dev.bimorph.language.model.Linkage;
import dev.bimorph.language.model.Representation;
import dev.bimorph.language.source.Escapes;
import dev.bimorph.language.types.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes the annotation from which later builds read a definition's type. */
final class StoredSignature {
  private final StringJoiner elements = new StringJoiner(", ");

  private StoredSignature() {}

  /** On one line, since JavaPoet would give each element its own and bury the code. */
  static AnnotationSpec of(GeneratedClass.Exported exported, JavaFileWriter file) {
    Lowered definition = exported.code();
    JavaMethod method = exported.signature();
    Export export = definition.source().export();
    StoredSignature stored = new StoredSignature();
    stored.elements.add("format = " + TypeTable.FORMAT);
    stored.text("field", definition.source().definition().field());
    stored.text("system", export.system().name());
    stored.text("method", method.name());
    stored.elements.add("arity = " + method.parameters().size());
    stored.elements.add("arguments = " + definition.main().parameters().size());
    if (export.imperative()) {
      stored.elements.add("imperative = true");
    }
    stored.texts("free", export.typing().free());
    stored.texts("parameters", export.parameterNames());
    List<JavaClass> classes = new ArrayList<>();
    stored.texts("type", TypeTable.write(export.typing().type(), classes));
    Linkage.Bridge bridge = exported.linkage().bridge();
    if (bridge.result() != Representation.OBJECT) {
      stored.text("bridge", bridge.arguments() + " " + bridge.result());
    }
    CodeBlock.Builder all = CodeBlock.builder().add("$L", stored.elements.toString());
    if (!classes.isEmpty()) {
      all.add(
          ", classes = {$L}",
          classes.stream()
              .map(name -> CodeBlock.of("$T.class", file.name(name)))
              .collect(CodeBlock.joining(", ")));
    }
    return AnnotationSpec.builder(RuntimeNames.SIGNATURE).addMember("value", all.build()).build();
  }

  private void text(String element, String value) {
    elements.add(element + " = " + Escapes.quote(value, '"'));
  }

  private void texts(String element, List<String> values) {
    if (!values.isEmpty()) {
      StringJoiner array = new StringJoiner(", ", element + " = {", "}");
      for (String value : values) {
        array.add(Escapes.quote(value, '"'));
      }
      elements.add(array.toString());
    }
  }
}
