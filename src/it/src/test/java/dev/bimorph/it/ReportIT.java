package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Opens the HTML report in a real browser; the checks are in {@code report/check.mjs}. */
@EnabledIfEnvironmentVariable(named = "BIMORPH_CHROMIUM", matches = ".+")
class ReportIT {
  @Test
  void thePageWorksWithFiveThousandDefinitions(@TempDir Path folder) throws IOException {
    Project project = Project.copyOf("report/src", folder.resolve("src"));
    String many =
        IntStream.range(0, 5000)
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
    assertThat(
            project
                .run(
                    Project.JDK,
                    List.of("node", script, folder.resolve("page/index.html").toString()))
                .succeeded())
        .contains("all checks passed");
  }
}
