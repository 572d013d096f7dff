package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.messages.Code;
import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Script;
import dev.bimorph.processor.tools.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Builds each {@code java} block of the README and the manual. The blocks after it are checked
 * against it: {@code java generated} has lines of its output, {@code java use} has calls with their
 * results, and {@code text} has its errors.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(java|java generated|java use|text)\n(.*?)^```$");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../../README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyExampleHolds(Path page) throws IOException {
    List<MatchResult> blocks = BLOCK.matcher(Files.readString(page)).results().toList();
    String source = "";
    for (int i = 0; i < blocks.size(); i++) {
      String text = blocks.get(i).group(2);
      switch (blocks.get(i).group(1)) {
        case "java" -> {
          source = text;
          if (i + 1 == blocks.size() || !blocks.get(i + 1).group(1).equals("text")) {
            assertThat(Script.check(source).warnings()).isEmpty();
          }
        }
        case "text" ->
            assertThat(String.join("\n", Build.of(source).errors())).isEqualTo(text.strip());
        case "java generated" -> {
          String name = text.replaceFirst("(?s).*?interface (\\w+).*", "$1");
          assertThat(Build.of(source).generated(name).lines().toList())
              .containsAtLeastElementsIn(text.lines().toList())
              .inOrder();
        }
        default -> checkUses(source, text);
      }
    }
  }

  private static void checkUses(String source, String uses) {
    for (String line : uses.lines().toList()) {
      String[] callAndResult = line.split("; // is ", -1);
      Build build =
          Build.of(
              source, "class Use { static Object run() { return " + callAndResult[0] + "; } }");
      assertThat(build.clean().call("Use", "run").toString()).isEqualTo(callAndResult[1]);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    Pattern.compile("]\\(([\\w./-]+)\\)")
        .matcher(Files.readString(page))
        .results()
        .forEach(
            link ->
                assertWithMessage("%s in %s", link.group(1), page)
                    .that(Files.exists(page.resolveSibling(link.group(1))))
                    .isTrue());
  }

  @Test
  void theManualNamesEverySystemAndCode() throws IOException {
    String systems = Files.readString(Path.of("../../docs/systems.md"));
    String errors = Files.readString(Path.of("../../docs/errors.md"));
    Arrays.stream(TypeSystem.values())
        .forEach(system -> assertThat(systems).containsMatch("system = " + system + "\\b"));
    Arrays.stream(Code.values())
        .forEach(code -> assertThat(errors).contains("| `" + code.label() + "` |"));
  }

  @Test
  void theLibrarysPageShowsWhatReallyRuns() throws IOException {
    String page = Files.readString(Path.of("../../docs/library.md"));
    String test =
        Files.readString(
            Path.of("../language/src/test/java/dev/bimorph/language/api/GradingTest.java"));
    assertThat(test)
        .contains(
            page.replaceFirst("(?s).*```java test\n(.*?)```.*", "$1")
                .indent(2)
                .replace("\n  \n", "\n\n"));
    List<MatchResult> runs =
        Pattern.compile("(?s)\nbimorph ([^'\n]*) '([^\n]*)'\n```\n\n```output\n(.*?)```")
            .matcher(page)
            .results()
            .toList();
    assertThat(runs).hasSize(2);
    for (MatchResult run : runs) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
      Main.run(
          Stream.concat(Stream.of(run.group(1).split(" ", -1)), Stream.of(run.group(2))).toList(),
          InputStream.nullInputStream(),
          out,
          out);
      assertThat(bytes.toString(StandardCharsets.UTF_8).lines().toList())
          .isEqualTo(run.group(3).lines().toList());
    }
  }
}
