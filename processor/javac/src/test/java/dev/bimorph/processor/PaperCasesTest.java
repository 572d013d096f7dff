package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.language.testing.SameType;
import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every example from the papers, through the real processor. */
class PaperCasesTest {
  private record Row(String name, String system, String options, String term, String expected) {
    String field(int index) {
      StringBuilder attributes = new StringBuilder("system = " + system);
      for (String option : options.isEmpty() ? new String[0] : options.split(";", -1)) {
        attributes
            .append(", ")
            .append(option.startsWith("type=") ? "type = \"" + option.substring(5) + "\"" : option);
      }
      return "@Typed(" + attributes + ") " + Build.field("C" + index, term);
    }
  }

  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Path file : Golden.list("cases", ".tsv")) {
      Files.readAllLines(file).stream()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .forEach(c -> rows.add(new Row(c[0], c[1], c[2], c[3], c[4])));
    }
    return rows;
  }

  private static Build build(List<Row> rows) {
    return Build.of(
        IntStream.range(0, rows.size())
            .mapToObj(i -> rows.get(i).field(i))
            .collect(Collectors.joining("", "interface Cases {\n", "}")));
  }

  @TestFactory
  Stream<DynamicTest> eachRowHasItsVerdict() throws IOException {
    List<Row> rows = rows();
    Map<String, String> outcomes = build(rows).outcomes();
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    rows.get(i).name(), () -> check(rows.get(i), outcomes.get("Cases.C" + i))));
  }

  private static void check(Row row, String outcome) {
    boolean typed = !Character.isUpperCase(outcome.charAt(0));
    boolean holds =
        switch (row.expected()) {
          case "typable" -> typed;
          case "untypable", "signature" -> outcome.equalsIgnoreCase(row.expected());
          case "not-typed" -> outcome.equals("Untypable") || outcome.equals("Undecided");
          default ->
              typed
                  && (row.system().equals("RANK1")
                      ? SameType.holdsInPlace(outcome, row.expected())
                      : SameType.holds(outcome, row.expected()));
        };
    assertWithMessage("%s: expected %s, got %s", row.name(), row.expected(), outcome)
        .that(holds)
        .isTrue();
  }

  @Test
  void everyTypedRowCompilesWithoutAWarning() throws IOException {
    List<Row> typed =
        rows().stream()
            .filter(row -> !Set.of("untypable", "signature", "not-typed").contains(row.expected()))
            .toList();
    assertThat(build(typed).clean().outcomes()).hasSize(typed.size());
  }
}
