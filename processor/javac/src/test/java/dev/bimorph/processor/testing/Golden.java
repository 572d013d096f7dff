package dev.bimorph.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compares text with a file in the source tree. {@code -Dbimorph.update=true} rewrites the file.
 */
public final class Golden {
  /** Tests run in the module's folder. */
  public static final Path RESOURCES = Path.of("src/test/resources");

  private Golden() {}

  public static void assertMatches(Path file, String actual) throws IOException {
    if (Boolean.getBoolean("bimorph.update")) {
      Files.writeString(file, actual);
    }
    assertWithMessage("%s; if the change is meant, run the tests with -Dbimorph.update=true", file)
        .that(actual)
        .isEqualTo(Files.readString(file));
  }

  /** The files of a folder under the test resources, so that a new file is a new test. */
  public static List<Path> list(String folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(RESOURCES.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
