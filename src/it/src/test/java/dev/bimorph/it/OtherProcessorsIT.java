package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static dev.bimorph.it.Project.JDK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms see what other processors add, whichever of them javac calls first. */
class OtherProcessorsIT {
  private static final Pattern OUR_PATH =
      Pattern.compile("(?s)<path>\\s*<groupId>dev.bimorph.*?</path>");

  @TempDir Path folder;

  @ParameterizedTest(name = "Bimorph first: {0}")
  @ValueSource(booleans = {true, false})
  void lombokAndAutoValue(boolean isFirst) throws IOException {
    Project project = Project.copyOf("lombok-autovalue", folder);
    if (!isFirst) {
      String ours =
          OUR_PATH
              .matcher(Files.readString(folder.resolve("pom.xml")))
              .results()
              .findFirst()
              .orElseThrow()
              .group();
      project.edit("pom.xml", ours, "");
      project.edit("pom.xml", "</annotationProcessorPaths>", ours + "</annotationProcessorPaths>");
    }
    project.maven(JDK).succeeded();
    assertThat(project.output("example.Main", "target/classes"))
        .isEqualTo("Pair[first=Ada, second=7] Pair[first=5, second=coins]");

    // @Value makes the field private, so generated code could not read it.
    project.edit(
        "src/main/java/example/Overloads.java",
        "(Price.new 5L).cents",
        "fun (c : Customer) -> c.name");
    String log = project.maven(JDK).failed();
    assertThat(log).containsMatch("Overloads.java:.* \\[Bimorph/");
    assertThat(log).doesNotContain("Impl.java");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Generator,dev.bimorph.processor.TypedProcessor",
        "dev.bimorph.processor.TypedProcessor,Generator"
      })
  void aSuperclassAndAFormThatAnotherProcessorWrites(String order) throws IOException {
    Project generator = Project.copyOf("late-classes/generator", folder.resolve("generator"));
    generator.compile(JDK, "javac").succeeded();
    Project app = Project.copyOf("late-classes/app", folder.resolve("app"));
    String[] options = {
      "-cp",
      Project.API,
      "-processorpath",
      Project.path(Project.PROCESSOR, "../generator/classes"),
      "-processor",
      order
    };
    app.compile(JDK, "javac", options).succeeded();
    assertThat(app.output("Main", "classes")).isEqualTo("task 0");
    app.edit("src/Main.java", " | _ -> 0", "");
    assertThat(app.compile(JDK, "javac", options).failed())
        .containsMatch("(?s)Bimorph/Match.*Circle");
  }
}
