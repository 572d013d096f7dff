package dev.bimorph.playground;

import dev.bimorph.language.api.Result;
import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.java.sources.DeclarationParser;
import dev.bimorph.language.java.sources.ProgramText;
import dev.bimorph.language.java.sources.WrittenClass;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The Java file that holds what is on the page. It names Bimorph's own classes in full, since the
 * page may declare a {@code Term} or a {@code Typed} of its own.
 *
 * @param result that of the last phrase
 */
record JavaSource(
    String system,
    String term,
    String declarations,
    String type,
    int iterations,
    boolean imperative,
    Result result) {
  String text() {
    StringBuilder imports = new StringBuilder();
    StringBuilder members = new StringBuilder();
    List<WrittenClass> classes = new ArrayList<>();
    for (ProgramText text : List.of(Engine.phrasesOf(declarations), Engine.phrasesOf(term))) {
      DeclarationParser.parse(text.declarations()).forEach(each -> addWithMembers(each, classes));
      for (ProgramText.Phrase phrase : text.phrases()) {
        String java = phrase.kind() == ProgramText.Kind.DECLARATION ? phrase.span().text() : "";
        if (java.startsWith("import")) {
          imports.append(java).append('\n');
        } else if (!java.isEmpty() && !java.startsWith("package")) {
          members
              .append("  ")
              .append(java.replaceFirst("^private ", "").replace("\n", "\n  "))
              .append("\n\n");
        }
      }
    }
    List<String> names = classes.stream().map(each -> each.name().simpleName()).toList();
    String home =
        Stream.iterate("Example", name -> name + "s")
            .filter(name -> !names.contains(name))
            .findFirst()
            .orElseThrow();
    // On the page a member class needs no qualification, and hides any other of its name.
    for (WrittenClass each : classes) {
      String name = each.name().simpleName();
      if (each.name().simpleNames().size() > 1 && names.indexOf(name) == names.lastIndexOf(name)) {
        imports
            .append("import example.")
            .append(home)
            .append('.')
            .append(each.name().nestedName())
            .append(";\n");
      }
    }
    String block =
        asOneTerm()
            .strip()
            .replace("\\", "\\\\")
            .replace("\"\"\"", "\\\"\\\"\\\"")
            .replace("\n", "\n      ");
    return "package example;\n\nimport dev.bimorph.*;\n"
        + imports
        + "import java.math.*;\nimport java.time.*;\nimport java.util.*;\nimport java.util.function.*;\n\n"
        + ("public interface " + home + " {\n" + members)
        + ("  @dev.bimorph.Typed(" + attributes() + ")\n")
        + ("  dev.bimorph.Term TERM = dev.bimorph.Dsl.term(\"\"\"\n      " + Escapes.toAscii(block))
        + "\n      \"\"\");\n}\n";
  }

  /** Java has no signature for a recursive type inside the arguments of a class. */
  private String attributes() {
    String inferred = result instanceof Result.Typed ? result.toString() : "";
    return "system = dev.bimorph.TypeSystem."
        + system
        + (iterations == Settings.DEFAULT_ITERATIONS ? "" : ", iterations = " + iterations)
        + (imperative ? ", imperative = true" : "")
        + (type.isBlank() ? "" : ", type = " + Escapes.quote(type, '"'))
        + (inferred.contains("mu ") && inferred.contains("<") ? ", export = false" : "");
  }

  /** A program is its definitions around its last phrase. */
  private String asOneTerm() {
    ProgramText program = Engine.phrasesOf(term);
    StringBuilder lets = new StringBuilder();
    program.phrases().stream()
        .filter(phrase -> phrase.kind() == ProgramText.Kind.DEFINITION)
        .forEach(phrase -> lets.append(phrase.span().text()).append(" in\n"));
    return program.isOneTerm() ? term : lets + result.name().orElse(result.term());
  }

  private static void addWithMembers(WrittenClass type, List<WrittenClass> all) {
    all.add(type);
    type.nested().forEach(member -> addWithMembers(member, all));
  }
}
