package dev.bimorph.processor.tools.report;

import dev.bimorph.language.base.source.Json;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A build's errors and warnings in SARIF 2.1.0, which code hosts show on the lines of a pull
 * request.
 */
public final class Sarif {
  private static final Pattern CODE = Pattern.compile("\\[Bimorph/(\\w+)]");

  private final List<String> results = new ArrayList<>();
  private final Set<String> rules = new TreeSet<>();

  /** For a message about the build itself, {@code span} and {@code file} are null. */
  public void add(boolean isError, String text, @Nullable Span span, @Nullable URI file) {
    Matcher code = CODE.matcher(text);
    String rule = Json.of(code.lookingAt() ? code.group(1) : "Warning");
    rules.add("{\"id\": " + rule + "}");
    results.add(
        "\n  "
            + String.format(
                Locale.ROOT,
                """
      {"ruleId": %s, "level": "%s", "message": {"text": %s}, "locations": [%s]}""",
                rule,
                isError ? "error" : "warning",
                Json.of(plain(text)),
                span == null || file == null ? "" : location(span, file)));
  }

  public String text() {
    return String.format(
        Locale.ROOT,
        """
      {"version": "2.1.0", "runs": [{
        "tool": {"driver": {"name": "Bimorph", "rules": [%s]}},
        "columnKind": "utf16CodeUnits",
        "results": [%s]}]}
      """,
        String.join(", ", rules),
        String.join(",", results));
  }

  private static String location(Span span, URI file) {
    SourceFile source = span.file();
    int endLine = source.lineOf(span.endInFile());
    return String.format(
        Locale.ROOT,
        """
      {"physicalLocation": {"artifactLocation": {"uri": %s},
          "region": {"startLine": %d, "startColumn": %d, "endLine": %d, "endColumn": %d}}}""",
        Json.of(inRepository(file).toASCIIString()),
        span.line(),
        span.startInFile() - source.startOfLine(span.line()) + 1,
        endLine,
        span.endInFile() - source.startOfLine(endLine) + 1);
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

  /** A viewer would read {@code [text](target)} as a link (SARIF, section 3.11.6). */
  private static String plain(String text) {
    return text.contains("](") ? text.replaceAll("[\\\\\\[\\]]", "\\\\$0") : text;
  }
}
