package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.base.source.Json;
import dev.bimorph.language.testing.RandomTerms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens the playground in a real browser; the checks are in {@code report/playground.mjs}. */
@EnabledIfSystemProperty(named = "playground.site", matches = ".+")
@Order(2) // It takes longest.
class PlaygroundIT {
  private static final Path CASES = Path.of("../../processor/javac/src/test/resources/cases");

  /** These take choices, the JDK and advice, which the papers' terms never do. */
  private static final List<String> EVERYDAY =
      """
      1L + 2L
      "a" < "b"
      sum [1.0]
      sort ["a"]
      Math.sqrt 2
      1 + true
      fun xs -> hd xs + null xs
      fun s -> s.lenght + (s ^ "").length
      take [1, 2, 3] 2
      fun n -> n + ???
      (1, \u201ca)
      fun xs -> case xs of [] -> 0
      throw (RuntimeException.new "x")
      fun s -> try Integer.parseInt s with NumberFormatException _ -> 0
      fun (x : java.math.BigDecimal) -> (x * 1.19).setScale 2 java.math.RoundingMode.HALF_UP
      fun (m : Map<string, int>) -> (m.getOrDefault "a" 0, m.keySet.contains "b")
      (Optional.of 1).map (fun n -> String.valueOf (n + 1))
      String.format "%s %d" [String.join "," ["a"], Long.MAX_VALUE]
      groupBy String.length ["a"] |> mapValues length
      let rec ?even = fun n -> ?odd (n - 1) in ?even"""
          .lines()
          .toList();

  /** Firefox is slower to drive, and gets every tenth case and one example. */
  @ParameterizedTest
  @CsvSource({"chromium, 1", "firefox, 10"})
  void itAgreesWithTheJvmAndWithABuild(String browser, int every, @TempDir Path folder)
      throws IOException {
    assumeTrue(System.getenv("BIMORPH_" + browser.toUpperCase(Locale.ROOT)) != null);
    List<Json> cases = papersCases();
    assertThat(cases.size()).isAtLeast(300);
    List<String> more = new ArrayList<>(EVERYDAY);
    more.addAll(
        new RandomTerms(
                19,
                EnumSet.complementOf(EnumSet.of(RandomTerms.Form.JAVA, RandomTerms.Form.EFFECT))
                    .toArray(RandomTerms.Form[]::new))
            .take(200, 10));
    for (int i = 0; i < more.size(); i++) {
      cases.add(
          onTheJvm(
              new String[] {
                more.get(i),
                i < EVERYDAY.size()
                    ? "BR"
                    : List.of(TypeSystem.values()).get(i % TypeSystem.values().length).name(),
                "",
                more.get(i)
              }));
    }
    Path expected =
        Files.writeString(
            folder.resolve("cases.json"),
            Json.of(
                IntStream.range(0, cases.size())
                    .filter(i -> i % every == 0)
                    .mapToObj(cases::get)
                    .toList()));
    Project project = new Project(folder);
    String output =
        project
            .run(
                Project.JDK,
                List.of(
                    "node",
                    Path.of("report/playground.mjs").toAbsolutePath().toString(),
                    browser,
                    System.getProperty("playground.site") + "/index.html",
                    expected.toString(),
                    folder.resolve("src").toString()))
            .succeeded();
    System.out.println(output);
    assertThat(output).contains("all checks passed");

    // Each example's class has the type that the page showed, in every system that showed one.
    String notes =
        project
            .compile(
                Project.JDK,
                "javac",
                "-cp",
                Project.API,
                "-processorpath",
                Project.PROCESSOR,
                "-Abimorph.printTypes=true")
            .succeeded();
    List<String> shown = new ArrayList<>();
    for (String file : project.files("type.txt")) {
      shown.add("Note: [Bimorph] Example.TERM : " + Files.readString(folder.resolve(file)));
    }
    assertThat(shown.size()).isAtLeast(every == 1 ? 100 : 2);
    assertThat(notes.lines().filter(line -> line.startsWith("Note: [Bimorph]")).toList())
        .containsExactlyElementsIn(shown);
  }

  private static List<Json> papersCases() throws IOException {
    List<Json> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(CASES)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".tsv")).sorted().toList()) {
        Files.readAllLines(file).stream()
            .skip(1)
            .forEach(line -> cases.add(onTheJvm(line.split("\t", -1))));
      }
    }
    return cases;
  }

  /** A row has a name, a system, options and a term. */
  private static Json onTheJvm(String[] row) {
    Map<String, String> options =
        new HashMap<>(Map.of("type", "", "iterations", "3", "imperative", "false"));
    Stream.of(row[2].split(";", -1))
        .filter(option -> !option.isEmpty())
        .map(option -> option.split("=", 2))
        .forEach(option -> options.put(option[0], option[1]));
    int iterations = Integer.parseInt(options.get("iterations"));
    boolean imperative = Boolean.parseBoolean(options.get("imperative"));
    Result result =
        Inference.in(TypeSystem.valueOf(row[1]))
            .declaring(options.get("type"))
            .iterations(iterations)
            .imperative(imperative)
            .hints(false)
            .infer(row[3]);
    return new Json()
        .put("name", row[0])
        .put("system", row[1])
        .put("term", row[3])
        .put("type", options.get("type"))
        .put("iterations", iterations)
        .put("imperative", imperative)
        .put(
            "verdict",
            result instanceof Result.Refused refused ? refused.code() : result.toString())
        .put("steps", result.steps());
  }
}
