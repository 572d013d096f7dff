package dev.bimorph.processor;

import static java.util.Objects.requireNonNullElse;

import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.processor.host.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files that options ask for.
 *
 * <p>Maven and Gradle give every module, and its tests, the same options, and run javac in a folder
 * that may be none of theirs. So a relative path lies in the module's build folder, and the files
 * of the tests get a prefix. {@code bimorph.sarif} becomes {@code app/target/bimorph.sarif} and
 * {@code app/target/test-bimorph.sarif}.
 */
final class OutputFiles {
  private static final Set<String> BUILD_FOLDERS = Set.of("target", "build");
  private static final List<String> BUILD_SCRIPTS =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");

  /** The folders to which Maven and Gradle compile tests. */
  private static final Pattern TEST_CLASSES =
      Pattern.compile("(test|\\w+Test|testFixtures)(-classes)?");

  private final Host host;
  private final @Nullable Path classes;

  OutputFiles(Host host) {
    this.host = host;
    this.classes = host.classFolder("");
  }

  void write(String path, String text) {
    try {
      Path wanted = resolve(Path.of(path));
      Files.createDirectories(requireNonNullElse(wanted.getParent(), wanted));
      Matcher tests = TEST_CLASSES.matcher(classes == null ? "" : "" + classes.getFileName());
      String prefix = tests.matches() ? tests.group(1) + "-" : "";
      Files.writeString(wanted.resolveSibling(prefix + wanted.getFileName()), text);
    } catch (IOException | InvalidPathException failure) {
      String error = BuildMessages.reportNotWritten(path, failure);
      DeepStack.onCallersThread(
          () -> host.environment().getMessager().printMessage(Diagnostic.Kind.ERROR, error));
    }
  }

  /** The path may begin with the build folder's own name, as {@code target/report} does. */
  private Path resolve(Path path) {
    Path here = Path.of("").toAbsolutePath();
    for (Path folder = classes;
        folder != null && folder.getParent() != null && !here.startsWith(folder);
        folder = folder.getParent()) {
      if (isBuildFolder(folder)) {
        return path.startsWith(folder.getFileName())
            ? folder.resolveSibling(path)
            : folder.resolve(path);
      }
    }
    return here.resolve(path);
  }

  /** It holds the folder of classes, and has the usual name or lies beside a build script. */
  private boolean isBuildFolder(Path folder) {
    return !folder.equals(classes)
        && (BUILD_FOLDERS.contains(folder.getFileName().toString())
            || BUILD_SCRIPTS.stream().anyMatch(name -> Files.exists(folder.resolveSibling(name))));
  }
}
