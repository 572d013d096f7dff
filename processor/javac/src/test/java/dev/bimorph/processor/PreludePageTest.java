package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.language.java.names.PreludeTypes;
import dev.bimorph.processor.testing.Golden;
import dev.bimorph.processor.tools.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Writes {@code docs/prelude.md} from the prelude's Javadoc and types, and runs each example. */
class PreludePageTest {
  private static final Path PAGE = Path.of("../../docs/prelude.md");
  private static final Pattern DEFINITION =
      Pattern.compile("(?s)\n  /\\*\\*(.*?)\\*/\n  Term (\\w+) =");

  /** For a function on scalars that has no example of its own: its first and second argument. */
  private static final Map<String, List<String>> SAMPLES =
      Map.of(
          "int",
          List.of("7", "2"),
          "long",
          List.of("7L", "2L"),
          "double",
          List.of("7.5", "2.0"),
          "char",
          List.of("'a'", "'b'"),
          "string",
          List.of("\"ab\"", "\"b\""));

  private static final Map<String, String> CHAINS =
      Map.ofEntries(
          Map.entry("MAP", "xs.map(f)"),
          Map.entry("FILTER", "xs.filter(keep)"),
          Map.entry("FLAT_MAP", "xs.flatMap(f)"),
          Map.entry("ANY", "xs.anyMatch(test)"),
          Map.entry("ALL", "xs.allMatch(test)"),
          Map.entry("FIND_FIRST", "xs.findFirst(test)"),
          Map.entry("SORT_ON", "xs.sortedBy(key)"),
          Map.entry("GROUP_BY", "xs.groupBy(key)"),
          Map.entry("FOLD_LEFT", "xs.fold(start, f)"),
          Map.entry("SUM", "xs.sum()"),
          Map.entry("LENGTH", "xs.size()"),
          Map.entry("SORT", "xs.sorted()"),
          Map.entry("DISTINCT", "xs.distinct()"),
          Map.entry("APPEND", "xs.append(ys)"));

  @Test
  void thePageShowsThePrelude() throws IOException {
    String source =
        Files.readString(Path.of("../../dsl-api/src/main/java/dev/bimorph/Prelude.java"));
    String generated =
        Files.readString(Path.of("../../dsl-api/src/generated/java/dev/bimorph/TypedPrelude.java"));
    List<String> examples = Files.readAllLines(Path.of("src/test/resources/prelude-examples.txt"));
    StringBuilder rows = new StringBuilder();
    for (MatchResult definition : DEFINITION.matcher(source).results().toList()) {
      String field = definition.group(2);
      MatchResult method =
          Pattern.compile("@see Prelude#" + field + "\\s[^(]*?(\\w+)\\(([^)]*)\\)")
              .matcher(generated)
              .results()
              .findFirst()
              .orElseThrow();
      String name = method.group(1);
      String type = PreludeTypes.byField(field).replace("java.util.", "");
      int line = examples.stream().map(each -> each.split(" ", 2)[0]).toList().indexOf(name);
      if (line > 0 && examples.get(line - 1).endsWith(":")) {
        rows.append(
            "\n## "
                + examples.get(line - 1).replace(":", "")
                + "\n\n| function | what it gives | fluent | example |\n|---|---|---|---|\n");
      }
      String example = line >= 0 ? examples.get(line) : name + sampleArguments(type);
      String parameters =
          method
              .group(2)
              .replaceAll("(?s)<.*?>+(?= \\w+(,|$))", "")
              .replaceAll("\\s*\\w+\\s+(\\w+)", " $1")
              .strip();
      rows.append(
          "| `%s : %s` | %s | `%s` | `%s` is `%s` |\n"
              .formatted(
                  name,
                  type,
                  prose(definition.group(1)),
                  CHAINS.getOrDefault(
                      field, parameters.isEmpty() ? field : field + ".apply(" + parameters + ")"),
                  example,
                  valueOf(example)));
    }
    String page = Files.readString(PAGE);
    Golden.assertMatches(PAGE, page.substring(0, page.indexOf("\n## ")) + rows);
  }

  private static String sampleArguments(String type) {
    String[] parts = type.split(" -> ", -1);
    return IntStream.range(0, parts.length - 1)
        .mapToObj(i -> " " + SAMPLES.get(parts[i]).get(i))
        .collect(Collectors.joining());
  }

  private static String prose(String javadoc) {
    return javadoc
        .replaceAll("\\s*\n\\s*\\*?\\s*", " ")
        .replaceAll("\\{@(?:code|link) #?([^}]*)}", "`$1`")
        .replace("Math#", "Math.")
        .replace("|", "\\|")
        .strip();
  }

  private static String valueOf(String example) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    int exitCode = Main.run(List.of("--run", example), InputStream.nullInputStream(), out, out);
    String printed = bytes.toString(StandardCharsets.UTF_8);
    assertWithMessage("%s", printed).that(exitCode).isEqualTo(0);
    return printed.substring(0, printed.lastIndexOf(" : "));
  }
}
