package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static dev.bimorph.it.Project.JDK;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class MavenIT {
  @TempDir Path folder;

  @Test
  void aWellTypedProjectBuildsAndRuns() throws IOException {
    Project project = Project.copyOf("passing", folder);
    assertThat(project.maven(JDK).succeeded()).contains("[Bimorph] Terms.LEAVES : int -> a -> int");
    assertThat(project.output("example.Main", "target/classes")).isEqualTo("[1, 2, 4, 8, 16]");
    assertThat(project.output("example.Trace", "target/classes")).endsWith("SHARE(Terms.java:15)");
  }

  @Test
  void anIllTypedDefinitionFailsTheBuildOnItsLine() throws IOException {
    String log = Project.copyOf("failing", folder).maven(JDK).failed();
    assertThat(log).contains("Terms.java:[14,39] [Bimorph/Untypable] Terms.SUM has no type in BR.");
    assertThat(log).contains("^^^^ bool");
  }

  @Test
  void aModularProjectBuildsAndRuns() throws IOException {
    Project project = Project.copyOf("modular", folder);
    project.maven(JDK).succeeded();
    assertThat(
            project
                .java(
                    "-p", Project.path("target/classes", Project.API), "-m", "example/example.Main")
                .succeeded())
        .contains("Pair[first=[a], second=1]");
    assertThat(
            project
                .run(
                    JDK,
                    List.of(
                        JDK + "/bin/javap",
                        "target/classes/example/TypedTermsImpl$TypedTermsCode.class"))
                .succeeded())
        .startsWith("Compiled from \"Terms.java\"");
  }

  @Test
  void twoModulesThatNeedEachOtherAreLinkedByAThird() throws IOException {
    Project project = Project.copyOf("linked", folder);
    assertThat(project.maven(JDK).succeeded())
        .contains("Evens.EVEN : ?odd: int -> bool |- int -> bool");
    assertThat(
            project.output(
                "app.Parity", "even/target/classes", "odd/target/classes", "app/target/classes"))
        .isEqualTo("true false");
    project.edit("odd/src/main/java/odd/Odds.java", "false", "\\\"no\\\"");
    assertThat(project.maven(JDK).failed())
        .containsMatch(
            "(?s)Untypable] Parity.IS_EVEN.*int -> bool.*int -> string|Untypable] Parity.IS_EVEN.*int -> string.*int -> bool");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void jdk25BuildsWithoutAWarningOfOurs() throws IOException {
    Project project = Project.copyOf("passing", folder);
    String log = project.maven(System.getenv("BIMORPH_JDK25")).succeeded();
    assertThat(project.output("example.Trace", "target/classes")).endsWith("SHARE(Terms.java:15)");
    assertThat(log).contains("[Bimorph] Terms.ALL : int -> int list");
    assertThat(log).doesNotContain("[WARNING]");
  }
}
