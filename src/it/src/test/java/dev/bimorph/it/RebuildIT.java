package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Builds two modules again and again, without {@code clean}. */
class RebuildIT {
  private static final String BASE = "library/src/main/java/library/Base.java";

  @TempDir Path folder;

  @Test
  void maven() throws Exception {
    Project project = Project.copyOf("two-modules", folder);
    rebuild(project, () -> project.maven(Project.JDK), "target/classes");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_GRADLE", matches = ".+")
  void gradle() throws Exception {
    Project project = Project.copyOf("two-modules", folder);
    rebuild(project, project::gradle, "build/classes/java/main");
  }

  private static void rebuild(Project project, Callable<Project.Run> build, String classes)
      throws Exception {
    assertThat(build.call().succeeded()).contains("Uses.TOTAL : int");
    assertThat(project.output("app.Main", "library/" + classes, "app/" + classes)).isEqualTo("42");
    assertThat(project.output("app.Trace", "library/" + classes, "app/" + classes))
        .endsWith("SHARE(Uses.java:13)");
    String built = classes.substring(0, classes.indexOf('/'));
    assertThat(project.files(".sarif"))
        .containsExactly("app/" + built + "/bimorph.sarif", "library/" + built + "/bimorph.sarif");
    assertThat(
            Files.readString(project.folder().resolve("library/" + built + "/bimorph/index.html")))
        .contains("library.Base.SEED");

    project.edit(BASE, "\"21\"", "\"true\"");
    assertThat(build.call().failed()).contains("[Bimorph/Untypable] Uses.TOTAL");

    project.edit(BASE, "SEED = term(\"true\")", "RENAMED = term(\"5\")");
    assertThat(build.call().failed()).contains("[Bimorph/Unresolved] Pairs.BOTH");

    project.edit(BASE, "RENAMED", "SEED");
    Files.delete(project.folder().resolve("library/src/main/java/library/Spare.java"));
    build.call().succeeded();
    assertThat(project.output("app.Main", "library/" + classes, "app/" + classes)).isEqualTo("10");
    assertThat(
            Stream.concat(project.files(".java").stream(), project.files(".class").stream())
                .filter(name -> name.contains("Spare") && !name.contains("compileTransaction")))
        .isEmpty();
  }

  /** Gradle compiles no user of a record again when two components of one type change places. */
  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_GRADLE", matches = ".+")
  void aCopyOfAnotherModulesRecordIsNeverWrongInSilence() throws Exception {
    Project project = Project.copyOf("two-modules", folder);
    String classes = Project.path("library/build/classes/java/main", "app/build/classes/java/main");
    project.gradle().succeeded();
    assertThat(project.output("app.Limits", classes)).isEqualTo("limit 9");
    project.edit(
        "library/src/main/java/library/Account.java",
        "int balance, int limit",
        "int limit, int balance");
    project.gradle().succeeded();
    assertThat(project.java("-cp", Project.path(classes, Project.API), "app.Limits").output())
        .containsMatch("^limit 9|Account.*(?i:build)");
  }
}
