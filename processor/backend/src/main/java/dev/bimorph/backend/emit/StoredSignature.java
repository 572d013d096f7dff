package dev.bimorph.backend.emit;

import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.backend.stored.TypeTable;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Linkage;
import dev.bimorph.language.syntax.definition.Representation;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes the annotation from which later builds read a definition's type. */
final class StoredSignature {
  private final StringJoiner elements = new StringJoiner(", ");

  private StoredSignature() {}

  static String of(GeneratedClass.Exported exported, JavaFileWriter file) {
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
    if (definition.mayEndInUnknownCode()) {
      stored.elements.add("tailCalls = true");
    }
    stored.texts("free", export.typing().free());
    stored.texts("parameters", export.parameterNames());
    List<JavaClass> classes = new ArrayList<>();
    stored.texts("type", TypeTable.write(export.typing().type(), classes));
    Linkage.Bridge bridge = exported.linkage().bridge();
    if (bridge.result() != Representation.OBJECT) {
      stored.text("bridge", bridge.arguments() + " " + bridge.result());
    }
    if (!classes.isEmpty()) {
      stored.elements.add(
          JavaText.format(
              "classes = {$L}",
              classes.stream().map(name -> JavaText.format("$T.class", file.name(name))).toList()));
    }
    return JavaText.format("@$T($L)", RuntimeNames.SIGNATURE, stored.elements);
  }

  private void text(String element, String value) {
    elements.add(element + " = " + JavaText.quoted(value));
  }

  private void texts(String element, List<String> values) {
    if (!values.isEmpty()) {
      StringJoiner array = new StringJoiner(", ", element + " = {", "}");
      for (String value : values) {
        array.add(JavaText.quoted(value));
      }
      elements.add(array.toString());
    }
  }
}
