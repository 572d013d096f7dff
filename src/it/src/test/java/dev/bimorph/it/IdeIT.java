package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** A morning's edits in the engine of Eclipse and VS Code. */
@EnabledIfEnvironmentVariable(named = "BIMORPH_JDTLS", matches = ".+")
@Order(1) // It mostly waits, so it should not be left alone at the end.
class IdeIT {
  private static final String SOURCES = "src/main/java/example/";

  @TempDir Path folder;

  @Test
  @Timeout(value = 6, unit = TimeUnit.MINUTES)
  void errorsComeAndGoWithEachEditAlsoInTheUsersOfWhatChanged() throws Exception {
    Project project = Project.copyOf("passing", folder.resolve("project"));
    Project.copyOf("ide", project.folder());
    // The IDE is offline, so Maven must have fetched the project's plugins.
    Project.copyOf("passing", folder.resolve("fetching")).maven(Project.JDK).succeeded();
    try (Ide ide = new Ide(project, folder.resolve("ide"))) {
      ide.importProject(folder.resolve("ide"));
      assertThat(ide.errors()).isEmpty();
      assertThat(project.output("example.Main", "target/classes")).isEqualTo("[1, 2, 4, 8, 16]");
      assertThat(ide.hover(SOURCES + "Main.java", "all(")).containsMatch("int -.{1,6} int list");

      ide.edit(SOURCES + "Terms.java", "2 * leaves", "true * leaves");
      assertThat(String.join("\n", ide.errors()))
          .contains("Terms.java:10 [Bimorph/Untypable] Terms.LEAVES");
      ide.edit(SOURCES + "Terms.java", "true * leaves", "3 * leaves");
      assertThat(ide.errors()).isEmpty();
      assertThat(project.output("example.Main", "target/classes")).isEqualTo("[1, 3, 9, 27, 81]");

      assertThat(project.output("example.Packing", "target/classes")).isEqualTo("2");
      assertThat(ide.completions(SOURCES + "Packing.java", "length()")).contains("lastIndexOf");
      ide.edit(SOURCES + "Packing.java", "> 1", "> 2");
      assertThat(ide.errors()).isEmpty();
      assertThat(project.output("example.Packing", "target/classes")).isEqualTo("1");

      ide.edit(SOURCES + "Stock.java", "[1, 2]", "[true]");
      assertThat(String.join("\n", ide.errors())).contains("[Bimorph/Untypable] Orders.TOTAL");
      ide.edit(SOURCES + "Stock.java", "[true]", "[1, 2]");
      assertThat(ide.errors()).isEmpty();

      ide.edit(SOURCES + "Box.java", "List<Integer>", "List<Boolean>");
      assertThat(String.join("\n", ide.errors())).contains("[Bimorph/Untypable] Orders.WEIGHT");
      ide.edit(SOURCES + "Box.java", "List<Boolean>", "List<Integer>");
      assertThat(ide.errors()).isEmpty();
    }
  }
}
