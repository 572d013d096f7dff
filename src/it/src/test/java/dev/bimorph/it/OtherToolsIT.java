package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static dev.bimorph.it.Project.API;
import static dev.bimorph.it.Project.JDK;
import static dev.bimorph.it.Project.PROCESSOR;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools that read or rewrite what a build makes. */
class OtherToolsIT {
  @TempDir Path folder;

  @Test
  void errorProneLeavesGeneratedCodeAloneAndStillReadsTheUsers() throws IOException {
    Project project = Project.copyOf("error-prone", folder);
    project.maven(JDK).succeeded();
    project.edit(
        "src/main/java/example/Terms.java",
        "Term SAME",
        "static boolean same(int n) { return n == n; } Term SAME");
    assertThat(project.maven(JDK).failed()).containsMatch("/Terms.java.*IdentityBinaryExpression");
  }

  @Test
  void aTermUsesALibraryWhosePackageWasRelocated() throws IOException {
    Project library = Project.copyOf("shaded", folder.resolve("library"));
    Project.copyOf("two-modules/library/src", library.folder().resolve("src"));
    library.maven(JDK, "package").succeeded();
    String jar = library.folder().resolve("target/shaded-1.jar").toString();
    Project app = Project.copyOf("two-modules/app", folder.resolve("app"));
    for (String user : List.of("Uses", "Limits")) {
      app.edit("src/main/java/app/" + user + ".java", "import library.*", "import moved.library.*");
    }
    app.compile(
            JDK,
            "javac",
            "-Xlint:all",
            "-Werror",
            "-cp",
            Project.path(API, jar),
            "-processorpath",
            PROCESSOR)
        .succeeded();
    assertThat(app.output("app.Main", "classes", jar)).isEqualTo("42");
    assertThat(app.output("app.Limits", "classes", jar)).isEqualTo("limit 9");
  }

  @Test
  void proGuardShrinksAProgramAndTheApiWithNoRuleOfOurs() throws IOException {
    Project project = Project.copyOf("passing", folder);
    project.compile(JDK, "javac", "-cp", API, "-processorpath", PROCESSOR).succeeded();
    project
        .java(
            "-cp",
            System.getProperty("java.class.path"),
            "proguard.ProGuard",
            "-injars",
            "classes(**.class)",
            "-injars",
            API,
            "-libraryjars",
            "<java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)",
            "-outjars",
            "small.jar",
            "-keep",
            "public class example.Main { public static void main(java.lang.String[]); }")
        .succeeded();
    assertThat(project.java("-cp", "small.jar", "example.Main").succeeded().strip())
        .isEqualTo("[1, 2, 4, 8, 16]");
  }
}
