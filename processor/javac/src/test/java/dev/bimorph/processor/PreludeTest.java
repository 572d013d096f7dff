package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import dev.bimorph.processor.tools.cli.StoredTypes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreludeTest {

  @Test
  void theCheckedInCodeIsWhatTheProcessorGenerates() throws IOException {
    Path module = Path.of("../../dsl-api/src");
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new TypedProcessor())
            .compile(
                JavaFileObjects.forSourceString(
                    "dev.bimorph.Prelude",
                    Files.readString(module.resolve("main/java/dev/bimorph/Prelude.java"))));
    for (String name : List.of("TypedPrelude", "TypedPreludeImpl")) {
      String text =
          compilation
              .generatedSourceFile("dev.bimorph." + name)
              .orElseThrow()
              .getCharContent(false)
              .toString();
      Golden.assertMatches(module.resolve("generated/java/dev/bimorph/" + name + ".java"), text);
    }
  }

  @Test
  void theLibrarysTableHasTheTypesThatABuildInfers() throws IOException {
    Path table =
        Path.of("../language/src/main/java/dev/bimorph/language/java/names/PreludeTable.java");
    Build build =
        Build.of(Files.readString(Path.of("../../dsl-api/src/main/java/dev/bimorph/Prelude.java")));
    Map<String, String> types = build.outcomes();
    String rows =
        Pattern.compile("@see Prelude#(\\w+)[^(]*?(\\w+)\\(")
            .matcher(build.generated("dev.bimorph.TypedPrelude"))
            .results()
            .map(
                found ->
                    found.group(1)
                        + " "
                        + found.group(2)
                        + " "
                        + types.get("Prelude." + found.group(1)))
            .collect(Collectors.joining("\n"))
            .replaceAll("\\b(Map|Set|Optional)<", "java.util.$0")
            .replaceAll("\\bBig[A-Z]", "java.math.$0");
    assertThat(rows.lines()).hasSize(types.size());
    String general =
        StoredTypes.ofPrelude(
                rows.lines().map(row -> General.fieldFor(row.split(" ", 2)[0])).toList())
            .entrySet()
            .stream()
            .map(entry -> "\n" + entry.getKey() + " - " + entry.getValue())
            .collect(Collectors.joining());
    Golden.assertMatches(
        table,
        Files.readString(table)
            .replaceFirst(
                "(?s)(?<=\"\"\"\\n).*(?=\"\"\";)",
                Matcher.quoteReplacement((rows + general).indent(6).stripTrailing())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      SORT_ON fst [(2, 'a'), (1, 'b'), (2, 'c')] == [(1, 'b'), (2, 'a'), (2, 'c')] # true
      (FIND (fun x -> x > 1) [1, 2, 3] == inr 2, FIND (fun x -> x > 3) [1] == inl ()) # Pair[first=true, second=true]
      DROP_WHILE (fun x -> x < 2) (FLAT_MAP (fun x -> [x, x]) [1, 2]) # [2, 2]
      [COMPOSE ABS (MIN 3) (-4), FLIP CONSTANT 1 2, UNCURRY MAX (SWAP (5, 6)), EITHER ID ABS (inr (-7))] # [4, 2, 6, 7]
      LONG_TO_STRING (LONG_MOD (LONG_TIMES (INT_TO_LONG 2000000000) 3L) (LONG_MINUS 8L 1L)) # 1
      [DOUBLE_LT 1.0 (DOUBLE_DIV 0.0 0.0), DOUBLE_GE 2.0 (DOUBLE_PLUS 1.5 0.5), LONG_GT 1L 2L, CHAR_LE 'a' 'b'] # [false, true, false, true]
      CHARS_TO_STRING (MAP (fun c -> INT_TO_CHAR (CHAR_TO_INT c + 1)) (STRING_TO_CHARS "HAL")) # IBM
      JOIN "-" (SORT_BY STRING_COMPARE ["b", INT_TO_STRING (STRING_TO_INT "07"), "a"]) # 7-a-b
      """)
  void termsCanUseIt(String term, String value) {
    String qualified = term.replaceAll("(?<![\\w\"])([A-Z][A-Z_]+)", "Prelude.$1");
    assertThat(
            Build.of("@Typed interface A {" + Build.field("X", qualified) + "}")
                .clean()
                .call("TypedA", "x")
                .toString())
        .isEqualTo(value);
  }
}
