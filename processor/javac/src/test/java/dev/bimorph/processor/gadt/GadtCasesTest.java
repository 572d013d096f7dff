package dev.bimorph.processor.gadt;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The table of cases for GADT, whose terms use the declarations of {@code Indexed.java} and earlier
 * rows.
 */
class GadtCasesTest {
  private static final Path CASES = Golden.RESOURCES.resolve("gadt");

  private record Row(String name, String term, String type, String expected) {}

  static String declarations() throws IOException {
    return Files.readString(CASES.resolve("Indexed.java"));
  }

  @Test
  void everyRowHolds() throws IOException {
    List<Row> rows =
        Files.readAllLines(CASES.resolve("gadt.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3]))
            .toList();
    StringBuilder source =
        new StringBuilder("@Typed(system = GADT) interface Rows extends Indexed {\n");
    for (Row row : rows) {
      source.append(Build.field(row.name(), row.term()));
      source.append(
          "@Typed(type = \""
              + row.type()
              + "\") "
              + Build.field(row.name() + "_DECLARED", row.term()));
    }
    Build build = Build.of(source + "}", declarations());
    Map<String, String> outcomes = build.outcomes();
    for (Row row : rows) {
      String inferred = outcomes.get("Rows." + row.name());
      String declared = outcomes.get("Rows." + row.name() + "_DECLARED");
      String why =
          row.name()
              + ": "
              + build.errors().stream()
                  .filter(error -> error.contains("Rows." + row.name()))
                  .toList();
      switch (row.expected()) {
        case "inferred" ->
            assertWithMessage(why)
                .that(List.of(inferred, declared))
                .containsExactly(lettered(row.type()), lettered(row.type()));
        case "declared" -> {
          assertWithMessage(why).that(declared).isEqualTo(lettered(row.type()));
          assertWithMessage(why).that(inferred).matches("Undecided|.* -> .*");
        }
        case "wrong-type" ->
            assertWithMessage(why).that(declared).isAnyOf("Untypable", "Match", "Signature");
        default ->
            assertWithMessage(why)
                .that(List.of(inferred, declared))
                .containsExactly("Untypable", "Untypable");
      }
    }
    assertThat(outcomes.get("Rows.CAST")).isEqualTo("Undecided");
  }

  /**
   * The type with its variables called a, b, c in order of appearance, as the printer calls them.
   */
  static String lettered(String type) {
    Map<String, String> letters = new HashMap<>();
    return Pattern.compile("\\b[a-z]\\b")
        .matcher(type)
        .replaceAll(
            found ->
                letters.computeIfAbsent(
                    found.group(), key -> String.valueOf((char) ('a' + letters.size()))));
  }
}
