package dev.bimorph.playground;

import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.java.sources.DeclarationParser;
import dev.bimorph.language.java.sources.WrittenClass;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.List;

/** The Java file that holds what is on the page. */
record JavaSource(
    String system,
    String term,
    String declarations,
    String type,
    int iterations,
    boolean imperative) {

  String text() {
    StringBuilder imports = new StringBuilder();
    StringBuilder members = new StringBuilder();
    for (String line : declarations.strip().split("\n", -1)) {
      if (line.strip().startsWith("import ")) {
        imports.append(line.strip()).append('\n');
      } else if (!line.strip().startsWith("package ") && !declarations.isBlank()) {
        members.append(("  " + line.replaceFirst("^private ", "")).stripTrailing()).append('\n');
      }
    }
    try {
      importMembers(DeclarationParser.parse(SourceFile.of("declarations", declarations)), imports);
    } catch (Rejection unreadable) {
      // The page shows that error, and javac will too.
    }
    String attributes =
        "system = TypeSystem."
            + system
            + (iterations == Settings.DEFAULT_ITERATIONS ? "" : ", iterations = " + iterations)
            + (imperative ? ", imperative = true" : "")
            + (type.isBlank() ? "" : ", type = " + Escapes.quote(type, '"'));
    // A course on types may well have a Term of its own.
    String field = declarations.matches("(?s).*\\bTerm\\b.*") ? "dev.bimorph.Term" : "Term";
    String block =
        term.strip()
            .replace("\\", "\\\\")
            .replace("\"\"\"", "\\\"\\\"\\\"")
            .replace("\n", "\n      ");
    return "package example;\n\nimport static dev.bimorph.Dsl.*;\n\nimport dev.bimorph.*;\n"
        + imports
        + "import java.math.*;\nimport java.time.*;\nimport java.util.*;\nimport java.util.function.*;\n\n"
        + "public interface Example {\n"
        + members
        + (members.isEmpty() ? "" : "\n")
        + "  @Typed("
        + attributes
        + ")\n  "
        + field
        + " TERM = term(\"\"\"\n      "
        + Escapes.toAscii(block)
        + "\n      \"\"\");\n}\n";
  }

  /** On the page a member class needs no qualification, and so it must not in the file. */
  private static void importMembers(List<WrittenClass> classes, StringBuilder imports) {
    for (WrittenClass outer : classes) {
      if (!outer.nested().isEmpty()) {
        imports.append("import example.Example.").append(outer.name().nestedName()).append(".*;\n");
        importMembers(outer.nested(), imports);
      }
    }
  }
}
