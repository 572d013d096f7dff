package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens the HTML report in a real browser; the checks are in {@code report/check.mjs}. */
class ReportIT {
  /** Firefox is slower to drive, and gets the smaller page. */
  @ParameterizedTest
  @CsvSource({"chromium, 1000", "firefox, 200"})
  void thePageWorksWithManyDefinitions(String browser, int size, @TempDir Path folder)
      throws IOException {
    assumeTrue(System.getenv("BIMORPH_" + browser.toUpperCase(Locale.ROOT)) != null);
    Project project = Project.copyOf("report/src", folder.resolve("src"));
    String many =
        IntStream.range(5000 - size, 5000)
            .mapToObj(
                i ->
                    "Term D"
                        + i
                        + " = term(\"rec f xs = if null xs then "
                        + i
                        + " else hd xs + f (tl xs)\");\n")
            .collect(Collectors.joining());
    Files.writeString(
        project.folder().resolve("Many.java"),
        "import static dev.bimorph.Dsl.*; import dev.bimorph.*; @Typed interface Many {\n"
            + many
            + "Term TALL = term(\"\"\"\n[0"
            + ",\n1".repeat(100)
            + "]\"\"\");\n}");
    new Project(folder)
        .compile(
            Project.JDK,
            "javac",
            "-cp",
            Project.API,
            "-processorpath",
            Project.PROCESSOR,
            "-Abimorph.report=page")
        .failed();
    String script = Path.of("report/check.mjs").toAbsolutePath().toString();
    List<String> command =
        List.of(
            "node", script, browser, folder.resolve("page/index.html").toString(), "" + (size + 5));
    assertThat(project.run(Project.JDK, command).succeeded()).contains("all checks passed");
  }
}
