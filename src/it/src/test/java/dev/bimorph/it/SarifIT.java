package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifIT {
  private static final String TERMS = "src/main/java/example/Terms.java";

  @TempDir Path folder;

  private JsonNode validResults(String file) throws IOException {
    JsonNode log = new ObjectMapper().readTree(folder.resolve(file).toFile());
    try (InputStream schema =
        SarifIT.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                  .getSchema(schema)
                  .validate(log))
          .isEmpty();
    }
    assertThat(log.has("$schema")).isTrue();
    for (JsonNode result : log.at("/runs/0/results")) {
      assertThat(result.at("/locations/0/physicalLocation/region/startLine").asInt()).isAtLeast(1);
      assertThat(log.at("/runs/0/tool/driver/rules").findValues("id"))
          .contains(result.get("ruleId"));
    }
    for (JsonNode rule : log.at("/runs/0/tool/driver/rules")) {
      for (String part : List.of("shortDescription", "fullDescription", "help")) {
        assertThat(rule.at("/" + part + "/text").asText()).isNotEmpty();
      }
    }
    return log.at("/runs/0/results");
  }

  private Project.Run javac(Project project, String output) throws IOException {
    return project.run(
        Project.JDK,
        List.of(
            Path.of(Project.JDK, "bin", "javac").toString(),
            "-encoding",
            "UTF-8",
            "-cp",
            Project.API,
            "-processorpath",
            Project.PROCESSOR,
            "-Abimorph.sarif=out/bimorph.sarif",
            "-Abimorph.report=out",
            "-d",
            output,
            TERMS));
  }

  @Test
  void eachErrorAndWarningHasItsExactRegion() throws IOException {
    Project project = Project.copyOf("passing", folder);
    Files.createDirectory(folder.resolve(".git"));
    project.edit(
        TERMS,
        "  Term ALL",
        "  Term BAD = term(\"1 + \\\"\u00e9\\\"\");\n  Term LATE = term(\"function _ -> 1 | 22 -> 2\");\n  Term ALL");
    javac(project, "classes").failed();
    List<String> lines = Files.readAllLines(folder.resolve(TERMS));
    List<String> found = new ArrayList<>();
    for (JsonNode result : validResults("out/bimorph.sarif")) {
      JsonNode place = result.at("/locations/0/physicalLocation");
      assertThat(place.at("/artifactLocation/uri").asText()).isEqualTo(TERMS);
      JsonNode region = place.get("region");
      found.add(
          result.get("level").asText()
              + " "
              + result.get("ruleId").asText()
              + " "
              + lines
                  .get(region.get("startLine").asInt() - 1)
                  .substring(
                      region.get("startColumn").asInt() - 1, region.get("endColumn").asInt() - 1));
    }
    assertThat(found).containsExactly("error Untypable \\\"\u00e9\\\"", "warning Match 22");
  }

  @Test
  void theTestsGetFilesOfTheirOwn() throws IOException {
    Project project = Project.copyOf("passing", folder);
    javac(project, "classes").succeeded();
    project.edit(TERMS, "2 * leaves", "true * leaves");
    javac(project, "test-classes").failed();
    assertThat(validResults("out/bimorph.sarif").size()).isEqualTo(0);
    assertThat(validResults("out/test-bimorph.sarif").size()).isEqualTo(1);
    assertThat(project.files(".html")).containsExactly("out/index.html", "out/test-index.html");
  }

  @Test
  void anErrorOfTheBuildStandsOnASource() throws IOException {
    Project project = Project.copyOf("passing", folder);
    Files.createDirectory(folder.resolve(".git"));
    project
        .compile(
            Project.JDK,
            "javac",
            "-cp",
            Project.API,
            "-processorpath",
            Project.PROCESSOR,
            "-Abimorph.sarif=a.sarif",
            "-Abimorph.budget=none")
        .failed();
    assertThat(
            validResults("a.sarif")
                .at("/0/locations/0/physicalLocation/artifactLocation/uri")
                .asText())
        .startsWith("src/main/java/example/");
  }

  @Test
  void bracesAreDoubledAndABuildWithoutTermsClearsTheFile() throws IOException {
    Project project = Project.copyOf("passing", folder);
    project.edit(TERMS, "  Term ALL", "  Term BAD = term(\"1 + \\\"{0}\\\"\");\n  Term ALL");
    javac(project, "classes").failed();
    assertThat(validResults("out/bimorph.sarif").at("/0/message/text").asText()).contains("{{0}}");
    Files.writeString(folder.resolve(TERMS), "package example; class Terms {}");
    javac(project, "classes").succeeded();
    assertThat(validResults("out/bimorph.sarif").size()).isEqualTo(0);
  }
}
