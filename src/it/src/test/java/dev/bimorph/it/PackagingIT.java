package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is handed to users beside the code: the launcher, the licences and the editor's grammar. */
class PackagingIT {
  @Test
  void theLauncherRunsATermThroughALink(@TempDir Path folder) throws IOException {
    Path link =
        Files.createSymbolicLink(folder.resolve("bimorph"), Project.ROOT.resolve("bimorph"));
    assertThat(
            new Project(folder)
                .run(Project.JDK, List.of(link.toString(), "--run", "sum [1, 2]"))
                .succeeded())
        .isEqualTo("3 : int\n");
  }

  @Test
  void eachJarHasTheLicenceOfEachLibraryInIt() throws IOException {
    for (String path : List.of(Project.API, Project.PROCESSOR)) {
      try (JarFile jar = new JarFile(path)) {
        StringBuilder licences = new StringBuilder();
        Set<String> bundled = new TreeSet<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().startsWith("META-INF/THIRD-PARTY")) {
            licences.append(
                new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
          } else if (entry.getName().endsWith(".class")
              && !entry.getName().equals("module-info.class")) {
            assertThat(entry.getName()).startsWith("dev/bimorph/");
            Pattern.compile(".*/shaded/\\w+")
                .matcher(entry.getName())
                .results()
                .forEach(found -> bundled.add(found.group().replace('/', '.')));
          }
        }
        assertThat(bundled).isNotEmpty();
        bundled.forEach(name -> assertThat(licences.toString()).contains(name));
        assertThat(licences.toString()).contains("END OF TERMS AND CONDITIONS");
      }
    }
  }
}
