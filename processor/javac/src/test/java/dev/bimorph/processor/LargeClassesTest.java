package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bimorph.processor.testing.Build;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * However large a class is, its generated code compiles, or the error is a {@code Limit} of ours.
 */
class LargeClassesTest {
  private static Build classOf(String system, int definitions, IntFunction<String> term) {
    return Build.of(
        IntStream.range(0, definitions)
            .mapToObj(i -> Build.field("D" + i, term.apply(i)))
            .collect(
                Collectors.joining(
                    "\n", "@Typed(system = " + system + ") interface A {\n", "\n}")));
  }

  private static void assertNoErrorIsJavacs(Build build) {
    assertThat(
            build.errors().stream()
                .filter(error -> !error.contains("[Bimorph/Limit]"))
                .limit(3)
                .toList())
        .isEmpty();
  }

  @Test
  void manyDefinitionsWithManyParameters() {
    String parameters =
        IntStream.range(0, 22).mapToObj(i -> "x" + i).collect(Collectors.joining(" "));
    Build build = classOf("ML", 1500, i -> "fun " + parameters + " -> x" + i % 22);
    assertThat(build.errors()).isEmpty();
  }

  @Test
  void manyDifferentObjectTypes() {
    Build build =
        classOf("RECURSIVE", 2500, i -> "fun o -> {a" + i + " = o.b" + i + " + 1, c = " + i + "}");
    assertNoErrorIsJavacs(build);
    assertThat(build.outcomes().get("A.D0")).isEqualTo("{b0: int} -> {a0: int, c: int}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"l", "é", "語"})
  void aVeryLongLabelStillMakesFileNamesThatCanExist(String letter) {
    Build build =
        classOf("RECURSIVE", 2, i -> "fun o -> {" + letter.repeat(300) + i + " = {inner = o + 1}}")
            .clean();
    build
        .compilation()
        .generatedFiles()
        .forEach(
            file ->
                assertThat(file.getName().replaceAll(".*/", "").getBytes(UTF_8).length)
                    .isAtMost(255));
  }

  @Test
  void aLabelNearTheLongestStringOfJava() {
    assertNoErrorIsJavacs(
        Build.of(
            "@Typed(system = RECURSIVE) interface A { Term D = object().field(\""
                + "語".repeat(21_000)
                + "\", lit(1)); }"));
  }
}
