package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import dev.bimorph.processor.testing.NeedlessCasts;
import dev.bimorph.processor.testing.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in {@code programs} and {@code errors} is a test. */
class ScriptsTest {
  private static final String CHECKS =
      """
      class Checks {
        static void is(Object actual, String expected) {
          if (!String.valueOf(actual).equals(expected)) {
            throw new AssertionError("expected " + expected + " but got " + actual);
          }
        }

        static void fails(Runnable action, String expected) {
          try {
            action.run();
          } catch (RuntimeException e) {
            String message = String.valueOf(e.getMessage());
            if (e instanceof EvaluationException && !message.matches("(?s).* [(]\\\\w+[.]java:\\\\d+[)]")) {
              throw new AssertionError("no line in " + message);
            }
            is(e.getClass().getSimpleName() + ": " + message.replaceFirst(" [(]\\\\w+[.]java:\\\\d+[)]$", ""), expected);
            return;
          }
          throw new AssertionError("expected " + expected);
        }
      }
      """;

  static List<Path> programs() throws IOException {
    return Golden.list("programs", ".java");
  }

  static List<Path> errors() throws IOException {
    return Golden.list("errors", ".java");
  }

  /**
   * It has the stated types, compiles without a warning, and passes the checks in its {@code run}.
   * The generated code has no needless cast and no long line.
   */
  @ParameterizedTest
  @MethodSource("programs")
  void programRuns(Path file) throws IOException {
    NeedlessCasts casts = new NeedlessCasts();
    Build build = Script.check(List.of(casts), Files.readString(file), CHECKS).clean();
    assertThat(casts.found()).isEmpty();
    build.call(file.getFileName().toString().replace(".java", ""), "run");
    for (JavaFileObject generated : build.compilation().generatedSourceFiles()) {
      String text = generated.getCharContent(false).toString();
      assertThat(text.lines().filter(line -> line.length() > 120).toList()).isEmpty();
    }
  }

  /** Each error has the stated code and line, and the whole text in the file beside it. */
  @ParameterizedTest
  @MethodSource("errors")
  void errorsReadAsReviewed(Path file) throws IOException {
    Build build = Script.check(Files.readString(file));
    String messages =
        Stream.concat(
                build.compilation().errors().stream(), build.compilation().warnings().stream())
            .map(
                d ->
                    d.getKind()
                        + " "
                        + d.getLineNumber()
                        + ":"
                        + d.getColumnNumber()
                        + " "
                        + d.getMessage(Locale.ROOT).replaceAll(" *// =>.*| *// ?=?>?\\.\\.\\.", "")
                        + "\n")
            .collect(Collectors.joining("\n"));
    Golden.assertMatches(Path.of(file.toString().replace(".java", ".txt")), messages);
  }

  @Test
  void aNeedlessCastIsFound() {
    NeedlessCasts casts = new NeedlessCasts();
    String source = "class AImpl { Object o = (String) \"a\"; String s = (String) o; }";
    Build.with(List.of(), List.of(), List.of(casts), source);
    assertThat(casts.found()).containsExactly("(String)\"a\"");
  }

  @Test
  void generatedCodeReadsAsReviewed() throws IOException {
    Path folder = Golden.RESOURCES.resolve("generated");
    Build build = Build.of(Files.readString(folder.resolve("Lists.java"))).clean();
    for (String name : List.of("TypedLists", "TypedListsImpl")) {
      Golden.assertMatches(folder.resolve(name + ".txt"), build.generated("demo." + name));
    }
  }
}
