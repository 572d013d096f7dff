package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.bimorph.it.Project.API;
import static dev.bimorph.it.Project.JDK;
import static dev.bimorph.it.Project.PROCESSOR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/**
 * A library and its client were built with release 0.1.0, and their owners upgrade in any order.
 * Every mixture runs on the current API, and must print the same.
 */
class UpgradeIT {
  private static final String FROZEN = "release-0.1.0/";

  /**
   * Without the release's jar the current API stands in, which tests the sources but no linking.
   */
  private static final String RELEASE_API =
      System.getenv().getOrDefault("BIMORPH_RELEASE_API", "").isEmpty()
          ? API
          : System.getenv("BIMORPH_RELEASE_API");

  private static final Map<List<String>, String> REBUILT = new HashMap<>();

  @TempDir static Path folder;
  private static String releasedLibrary;
  private static String releasedClient;

  @BeforeAll
  static void compileWhatTheReleaseGenerated() throws IOException {
    releasedLibrary = released("library", RELEASE_API);
    releasedClient = released("client", Project.path(RELEASE_API, releasedLibrary));
  }

  @Test
  void neitherIsRebuilt() throws IOException {
    assertPrintsTheExpected(releasedClient, releasedLibrary);
  }

  @Test
  void onlyTheClientIsRebuilt() throws IOException {
    assertPrintsTheExpected(clientRebuiltAgainst(releasedLibrary), releasedLibrary);
  }

  @Test
  void onlyTheLibraryIsRebuilt() throws IOException {
    assertPrintsTheExpected(releasedClient, rebuiltLibrary());
  }

  @Test
  void theLibraryIsRebuiltAndThenTheClient() throws IOException {
    assertPrintsTheExpected(clientRebuiltAgainst(rebuiltLibrary()), rebuiltLibrary());
  }

  @Test
  void theClientIsRebuiltAndThenTheLibrary() throws IOException {
    assertPrintsTheExpected(clientRebuiltAgainst(releasedLibrary), rebuiltLibrary());
  }

  @Test
  void whatRelease02GeneratedMixesWithBoth() throws IOException {
    String library = released("release-0.2.0/", "library", API);
    String client = released("release-0.2.0/", "client", Project.path(API, library));
    assertPrintsTheExpected(client, library);
    assertPrintsTheExpected(client, rebuiltLibrary());
    assertPrintsTheExpected(releasedClient, library);
    assertPrintsTheExpected(clientRebuiltAgainst(library), library);
    assertPrintsTheExpected(clientRebuiltAgainst(library), rebuiltLibrary());
  }

  /** The other tests would still pass if someone regenerated the files, but would prove nothing. */
  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_RELEASE_PROCESSOR", matches = ".+")
  void theFrozenFilesAreWhatTheReleaseGenerates() throws IOException {
    for (String part : List.of("library", "client")) {
      Project project = sourcesOf(part);
      project
          .compile(
              JDK,
              "javac",
              "-proc:only",
              "-cp",
              part.equals("client") ? Project.path(RELEASE_API, releasedLibrary) : RELEASE_API,
              "-processorpath",
              System.getenv("BIMORPH_RELEASE_PROCESSOR"))
          .succeeded();
      Project generated = new Project(project.folder().resolve("classes"));
      Project frozen = new Project(Path.of(FROZEN, part, "generated"));
      assertThat(frozen.files(".java")).isEqualTo(generated.files(".java"));
      for (String file : frozen.files(".java")) {
        assertWithMessage("%s", file)
            .that(Files.readString(frozen.folder().resolve(file)))
            .isEqualTo(Files.readString(generated.folder().resolve(file)));
      }
    }
  }

  private static void assertPrintsTheExpected(String client, String library) throws IOException {
    assertThat(new Project(folder).output("client.Main", client, library).lines().toList())
        .containsExactlyElementsIn(Files.readAllLines(Path.of(FROZEN, "expected.txt")))
        .inOrder();
  }

  private static Project sourcesOf(String part) throws IOException {
    Path copy = Files.createTempDirectory(folder, part);
    Project.copyOf(FROZEN + part + "/src", copy.resolve("src"));
    return new Project(copy);
  }

  private static String released(String part, String classPath) throws IOException {
    return released(FROZEN, part, classPath);
  }

  private static String released(String release, String part, String classPath) throws IOException {
    Project project = sourcesOf(part);
    Project.copyOf(release + part + "/generated", project.folder().resolve("src"));
    project.compile(JDK, "javac", "-proc:none", "-cp", classPath).succeeded();
    return project.folder().resolve("classes").toString();
  }

  private static String rebuiltLibrary() throws IOException {
    return rebuilt("library", API);
  }

  private static String clientRebuiltAgainst(String library) throws IOException {
    return rebuilt("client", Project.path(API, library));
  }

  /** Builds on first use, so that a build that fails takes only the tests that need it along. */
  private static String rebuilt(String part, String classPath) throws IOException {
    List<String> key = List.of(part, classPath);
    if (!REBUILT.containsKey(key)) {
      Project project = sourcesOf(part);
      // The release gave no warning for these sources, and a user may build with -Werror.
      project
          .compile(
              JDK,
              "javac",
              "-Xlint:all",
              "-Werror",
              "-cp",
              classPath,
              "-processorpath",
              PROCESSOR,
              "-s",
              Files.createDirectory(project.folder().resolve("generated")).toString())
          .succeeded();
      REBUILT.put(key, project.folder().resolve("classes").toString());
    }
    return REBUILT.get(key);
  }
}
