package dev.bimorph.processor.running;

import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A term does what a Java programmer reads in it. Each file in {@code beside} checks its own
 * results in {@code run}, and is built once with each kind of engine.
 */
class BesideJavaTest {
  private static final String CHECKS =
      """
      class Checks {
        static void is(Object actual, String expected) {
          if (!String.valueOf(actual).equals(expected)) {
            throw new AssertionError("expected " + expected + " but got " + actual);
          }
        }
        static void fails(java.util.concurrent.Callable<?> action, String expected) {
          try {
            action.call();
          } catch (Exception e) {
            is((e.getClass().getSimpleName() + ": " + e.getMessage()).replaceFirst(" [(]\\\\w+[.]java:\\\\d+[)]$", ""), expected);
            return;
          }
          throw new AssertionError("expected " + expected);
        }
      }
      """;

  static Stream<Arguments> programs() throws IOException {
    return Golden.list("beside", ".java").stream()
        .flatMap(
            file ->
                Stream.of("BR", "ML_PRIME", "RANK1", "RANK2", "RANK_N", "INTERSECTION")
                    .map(system -> Arguments.of(file.getFileName().toString(), system)));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("programs")
  void programRuns(String file, String system) throws IOException {
    String source = Files.readString(Golden.RESOURCES.resolve("beside").resolve(file));
    Build.of(source.replace("system = BR", "system = " + system), CHECKS)
        .clean()
        .call(file.replace(".java", ""), "run");
  }
}
