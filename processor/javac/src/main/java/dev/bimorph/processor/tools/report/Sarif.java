package dev.bimorph.processor.tools.report;

import dev.bimorph.language.base.source.Json;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.CodeDescription;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A build's errors and warnings in SARIF 2.1.0, which code hosts show on the lines of a pull
 * request.
 */
public final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final List<Json> results = new ArrayList<>();
  private final Map<String, Json> rules = new TreeMap<>();

  /**
   * Adds a result at a span of a file, or at its first line if the span is null. GitHub rejects a
   * whole log if one result has no location.
   */
  public void add(
      boolean isError, CodeDescription code, String text, URI file, @Nullable Span span) {
    rules.put(
        code.name(),
        new Json()
            .put("id", code.name())
            .put("shortDescription", message(code.meaning()))
            .put("fullDescription", message(code.meaning() + " " + code.cure()))
            .put("help", message(code.cure())));
    Json location =
        new Json()
            .put("artifactLocation", Map.of("uri", inRepository(file).toASCIIString()))
            .put("region", span == null ? Map.of("startLine", 1) : region(span));
    results.add(
        new Json()
            .put("ruleId", code.name())
            .put("level", isError ? "error" : "warning")
            .put("message", message(text))
            .put("locations", List.of(Map.of("physicalLocation", location))));
  }

  public String text() {
    Json driver = new Json().put("name", "Bimorph").put("rules", List.copyOf(rules.values()));
    Json run =
        new Json()
            .put("tool", Map.of("driver", driver))
            .put("columnKind", "utf16CodeUnits")
            .put("results", results);
    return new Json().put("$schema", SCHEMA).put("version", "2.1.0").put("runs", List.of(run))
        + "\n";
  }

  private static Json region(Span span) {
    SourceFile source = span.file();
    int endLine = source.lineOf(span.endInFile());
    return new Json()
        .put("startLine", span.line())
        .put("startColumn", span.startInFile() - source.startOfLine(span.line()) + 1)
        .put("endLine", endLine)
        .put("endColumn", span.endInFile() - source.startOfLine(endLine) + 1);
  }

  /** A code host knows a file by its path from the root of the checkout. */
  private static URI inRepository(URI file) {
    for (Path folder = "file".equals(file.getScheme()) ? Path.of(file).getParent() : null;
        folder != null;
        folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return folder.toUri().relativize(Path.of(file).toUri());
      }
    }
    return file;
  }

  /**
   * A viewer would read <code>{0}</code> as a placeholder, and {@code [text](target)} as a link
   * (SARIF, sections 3.11.5 and 3.11.6).
   */
  private static Json message(String text) {
    String plain = text.contains("](") ? text.replaceAll("[\\\\\\[\\]]", "\\\\$0") : text;
    return new Json().put("text", plain.replace("{", "{{").replace("}", "}}"));
  }
}
