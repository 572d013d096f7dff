package dev.bimorph.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/**
 * A Maven repository that holds the jars just built, and links to the user's own for all else. So
 * nothing is downloaded twice, and nothing of ours is installed behind the user's back.
 */
final class LocalRepository {
  private static final Path FOLDER = Path.of("target/repository").toAbsolutePath();
  private static boolean filled;

  private LocalRepository() {}

  static synchronized Path withOurJars() throws IOException {
    if (!filled) {
      install("bimorph", "pom.xml", null);
      install("bimorph-dsl-api", "dsl-api/pom.xml", Project.API);
      install("bimorph-processor", "processor/javac/target/reduced-pom.xml", Project.PROCESSOR);
      try (Stream<Path> groups = Files.list(Path.of(System.getProperty("local.repository")))) {
        for (Path group : groups.filter(Files::isDirectory).toList()) {
          Path link = FOLDER.resolve(group.getFileName().toString());
          if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
            Files.createSymbolicLink(link, group);
          }
        }
      }
      filled = true;
    }
    return FOLDER;
  }

  private static void install(String artifact, String pom, String jar) throws IOException {
    Path folder = Files.createDirectories(FOLDER.resolve("dev/bimorph/" + artifact + "/0.3.0"));
    Files.copy(
        Project.ROOT.resolve(pom),
        folder.resolve(artifact + "-0.3.0.pom"),
        StandardCopyOption.REPLACE_EXISTING);
    if (jar != null) {
      Files.copy(
          Path.of(jar),
          folder.resolve(artifact + "-0.3.0.jar"),
          StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
