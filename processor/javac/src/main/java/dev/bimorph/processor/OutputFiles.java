package dev.bimorph.processor;

import static java.util.Objects.requireNonNullElse;

import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.processor.host.DeepStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Writes the files that options ask for. Maven and Gradle give the tests' compilation the same
 * options, so its files get names of their own.
 */
final class OutputFiles {
  private final ProcessingEnvironment environment;

  OutputFiles(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  void writeReport(String folder, String html) {
    write(folder, () -> Path.of(folder, "index.html"), html);
  }

  void writeSarif(String file, String json) {
    write(file, () -> Path.of(file), json);
  }

  private void write(String option, Supplier<Path> path, String text) {
    try {
      Path wanted = path.get().toAbsolutePath();
      Files.createDirectories(requireNonNullElse(wanted.getParent(), wanted));
      Files.writeString(wanted.resolveSibling(prefix() + wanted.getFileName()), text);
    } catch (IOException | InvalidPathException failure) {
      DeepStack.onCallersThread(
          () ->
              environment
                  .getMessager()
                  .printMessage(
                      Diagnostic.Kind.ERROR, BuildMessages.reportNotWritten(option, failure)));
    }
  }

  /**
   * Maven's classes go to {@code test-classes}, and Gradle's to {@code test} or a name such as
   * {@code integrationTest}.
   */
  private String prefix() {
    try {
      String probe =
          environment
              .getFiler()
              .getResource(StandardLocation.CLASS_OUTPUT, "", "probe")
              .toUri()
              .getPath();
      Matcher folder =
          Pattern.compile(".*/(test|\\w+Test|testFixtures)(-classes)?/probe")
              .matcher(String.valueOf(probe));
      return folder.matches() ? folder.group(1) + "-" : "";
    } catch (IOException | IllegalArgumentException unknownFolder) {
      return "";
    }
  }
}
