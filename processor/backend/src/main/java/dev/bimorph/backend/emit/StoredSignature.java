package dev.bimorph.backend.emit;

import com.palantir.javapoet.AnnotationSpec;
import dev.bimorph.backend.lower.Program.Lowered;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.backend.signature.TypeTable;
import dev.bimorph.language.model.Export;
import dev.bimorph.language.syntax.Escapes;
import java.util.List;
import java.util.StringJoiner;

/** Writes the annotation from which later builds read a definition's type. */
final class StoredSignature {
  private final StringJoiner elements = new StringJoiner(", ");

  private StoredSignature() {}

  /** On one line, since JavaPoet would give each element its own and bury the code. */
  static AnnotationSpec of(Lowered definition, JavaMethod method) {
    Export export = definition.source().export();
    StoredSignature stored = new StoredSignature();
    stored.elements.add("format = " + TypeTable.FORMAT);
    stored.text("field", definition.source().definition().field());
    stored.text("system", export.system().name());
    stored.text("method", method.name());
    stored.elements.add("arity = " + method.parameters().size());
    stored.elements.add("arguments = " + definition.entry().parameters().size());
    if (export.imperative()) {
      stored.elements.add("imperative = true");
    }
    stored.texts("free", export.typing().free());
    stored.texts("parameters", export.parameterNames());
    stored.texts("type", TypeTable.write(export.typing().type()));
    return AnnotationSpec.builder(Support.SIGNATURE)
        .addMember("value", "$L", stored.elements.toString())
        .build();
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
