package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static dev.bimorph.it.Project.API;
import static dev.bimorph.it.Project.JDK;
import static dev.bimorph.it.Project.PROCESSOR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A library and its client, compiled one after the other, with terms in most systems. They stand
 * for users' sources, so a change to their interfaces or results needs a step in the changelog.
 */
class LibraryAndClientIT {
  private static final Path SOURCES = Path.of("library-and-client");

  @TempDir static Path folder;
  private static Project library;
  private static Project client;

  @BeforeAll
  static void buildBoth() throws IOException {
    library = built("library", API);
    client = built("client", Project.path(API, classesOf(library)));
  }

  @Test
  void theResultsStayTheSame() throws IOException {
    assertThat(client.output("client.Main", "classes", classesOf(library)).lines().toList())
        .containsExactlyElementsIn(Files.readAllLines(SOURCES.resolve("expected.txt")))
        .inOrder();
  }

  @Test
  void theInterfacesStayTheSame() throws IOException {
    assertThat((interfacesOf(library) + interfacesOf(client)).lines().toList())
        .containsExactlyElementsIn(Files.readAllLines(SOURCES.resolve("interfaces.txt")))
        .inOrder();
  }

  private static Project built(String part, String classPath) throws IOException {
    Project project = Project.copyOf(SOURCES.resolve(part).toString(), folder.resolve(part));
    project
        .compile(
            JDK, "javac", "-Xlint:all", "-Werror", "-cp", classPath, "-processorpath", PROCESSOR)
        .succeeded();
    return project;
  }

  private static String classesOf(Project project) {
    return project.folder().resolve("classes").toString();
  }

  /** What {@code javap} shows of the generated interfaces and of those nested in them. */
  private static String interfacesOf(Project project) throws IOException {
    List<String> command = new ArrayList<>(List.of(JDK + "/bin/javap"));
    project.files(".class").stream()
        .filter(file -> file.matches(".*\\b(Typed|Renamed).*") && !file.contains("Impl"))
        .forEach(command::add);
    return project.run(JDK, command).succeeded().replaceAll("Compiled from .*\\R", "");
  }
}
