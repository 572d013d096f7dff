package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Below the limits nothing overflows, here or in javac or at run time; past one, the error is
 * Limit.
 */
class LimitsTest {
  private static String each(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  private static Build build(String system, String term) {
    return Build.of("@Typed(system = " + system + ") interface A {" + Build.field("X", term) + "}");
  }

  static Stream<List<Object>> largeTerms() {
    String lets = each(2000, "", i -> "let x" + (i + 1) + "=x" + i + "+1 in ");
    return Stream.of(
        List.of(
            "list literal",
            "fun n -> Prelude.SUM [" + each(20_000, ",", i -> i % 2 == 0 ? "n" : "1") + "]",
            40_000),
        List.of(
            "chain of ::",
            "fun n -> Prelude.SUM (" + each(5_000, "::", i -> "n") + "::[])",
            15_000),
        List.of("nested lets", "fun x0 -> " + lets + "x2000", 2003),
        List.of(
            "lets, all in use",
            "fun x0 -> " + lets + "(fun u -> " + each(2000, "+", i -> "x" + i) + ") 0",
            2_005_000),
        List.of(
            "lambda that captures 300",
            "fun n -> "
                + each(300, "", i -> "let x" + i + "=n+" + i + " in ")
                + "hd (Prelude.MAP (fun u -> "
                + each(300, "+", i -> "x" + i)
                + ") [0])",
            45_750),
        List.of("chain of +", "fun n -> " + each(2000, "+", i -> "n"), 6000),
        List.of("chain of &&", "fun n -> if " + each(2000, "&&", i -> "n>0") + " then 1 else 0", 1),
        List.of(
            "chain of else",
            "fun n -> "
                + each(2000, "", i -> "if n==" + (2002 - i) + " then " + i + " else ")
                + "0",
            1999),
        List.of("brackets", "fun n -> " + "(".repeat(5000) + "n+0" + ")".repeat(5000), 3),
        List.of(
            "nested lambdas",
            "fun n -> " + "Prelude.ID (fun u -> ".repeat(600) + "n+0" + ") 0".repeat(600),
            3),
        List.of(
            "case",
            "rec f n = case n of "
                + each(1000, "|", i -> (1002 - i) + "->" + (i == 999 ? "f 1000000" : "" + i))
                + "|1003->7|_->f (n-1)",
            7),
        List.of(
            "loop of 300 parameters",
            "fun n -> (rec f "
                + each(300, " ", i -> "p" + i)
                + " = if p0==0 then p299+0 else f (p0-1) "
                + each(299, " ", i -> "p" + (299 - i))
                + ") n "
                + each(299, " ", i -> "" + (i + 1)),
            1));
  }

  @TestFactory
  Stream<DynamicTest> largeTermsCompileAndRun() {
    return largeTerms()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    (String) row.get(0),
                    () ->
                        assertThat(build("BR", (String) row.get(1)).clean().call("TypedA", "x", 3))
                            .isEqualTo(row.get(2))));
  }

  @ParameterizedTest
  @EnumSource(TypeSystem.class)
  void everySystemTypesThem(TypeSystem system) {
    largeTerms()
        .forEach(
            row ->
                assertWithMessage("%s", row.get(0))
                    .that(
                        DeepStack.call(
                            () ->
                                Typer.of(system)
                                    .withBudget(Limits.DEFAULT_BUDGET)
                                    .outcome((String) row.get(1), Typer::withJdk)))
                    .isEqualTo("int -> int"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void parametersBeyondTheJvmsAreTakenByTheResult() {
    Build build =
        build("BR", "fun " + each(300, " ", i -> "p" + i) + " -> " + each(300, "+", i -> "p" + i))
            .clean();
    Object result = build.call("TypedA", "x", Collections.nCopies(254, 1).toArray());
    for (int i = 254; i < 300; i++) {
      result = ((Function<Object, Object>) result).apply(1);
    }
    assertThat(result).isEqualTo(300);
  }

  @Test
  void fiveThousandDefinitionsFitOneClassAndServeAnother(@TempDir Path folder) throws IOException {
    String fields =
        each(
            5000,
            "",
            i ->
                Build.field(
                    "D" + i,
                    i == 0 ? "0" : i % 2 == 0 ? "D" + (i - 1) + " 1" : "fun n -> n + D" + (i - 1)));
    Build library = Build.of("@Typed interface A {" + fields + "}").clean();
    assertThat(library.call("TypedA", "d4999", 1)).isEqualTo(2500);
    Build user =
        Build.with(
            List.of(),
            List.of(library.writeClasses(folder)),
            List.of(),
            "@Typed interface B { Term X = A.D4999.apply(lit(2)); }");
    assertThat(user.clean().call("TypedB", "x")).isEqualTo(2501);
  }

  @Test
  void typesThatDoubleAreInferredAndOnlyExportingOneIsALimit() {
    String doubled =
        "fun x0 -> "
            + each(200, "", i -> "let x" + (i + 1) + " = (x" + i + ", x" + i + ") in ")
            + "x200";
    Build build =
        Build.of(
            "@Typed interface A { @Typed(export = false) "
                + Build.field("BIG", doubled)
                + Build.field("USED", "fst (1, BIG 2)")
                + Build.field("EXPORTED", "BIG")
                + Build.field("WRONG", "BIG 1 + 1")
                + "}");
    assertThat(build.outcomes())
        .containsAtLeast("A.USED", "int", "A.EXPORTED", "Limit", "A.WRONG", "Untypable");
    assertThat(build.outcomes().get("A.BIG").length()).isLessThan(1000);
    build.errors().forEach(error -> assertThat(error.length()).isLessThan(3000));
  }

  @Test
  void pastALimitTheOtherDefinitionsGoOn() {
    String squared =
        "let f0 x = (x, x) in "
            + each(40, "", i -> "let f" + (i + 1) + " x = f" + i + " (f" + i + " x) in ")
            + "0";
    String helpers =
        each(
                30,
                "",
                i -> "static Term h" + (i + 1) + "(Term x) { return h" + i + "(h" + i + "(x)); }")
            + "static Term h0(Term x) { return pair(x, x); }";
    Build build =
        Build.of(
            "@Typed interface A {"
                + Build.field("WORK", squared)
                + Build.field("DEEP", "(".repeat(20_000) + "1" + ")".repeat(20_000))
                + Build.field("PATTERN", "fun [" + each(200, ",", i -> "_") + "] -> 1")
                + Build.field("DEEP_TYPE", "[".repeat(200) + "]".repeat(200))
                + "Term EXPANDED = h30(lit(1)); Term FINE = lit(1);"
                + helpers
                + "}");
    assertThat(build.outcomes())
        .containsExactly(
            "A.WORK",
            "Limit",
            "A.DEEP",
            "Limit",
            "A.PATTERN",
            "Limit",
            "A.DEEP_TYPE",
            "Limit",
            "A.EXPANDED",
            "Limit",
            "A.FINE",
            "int");
  }

  @Test
  void theBudgetIsAnOption() {
    String source = "@Typed interface A {" + Build.field("X", each(100, "+", i -> "1")) + "}";
    assertThat(
            Build.with(List.of("-Abimorph.budget=1000"), List.of(), List.of(), source).outcomes())
        .containsExactly("A.X", "Limit");
    assertThat(
            Build.with(List.of("-Abimorph.budget=100000"), List.of(), List.of(), source).outcomes())
        .containsExactly("A.X", "int");
  }

  @Test
  void aBugOfOursBecomesOneErrorThatAsksForAReport() {
    Span span = new Span(SourceFile.of("A.java", "x"), 0, 1);
    Problem problem =
        assertThrows(Rejection.class, () -> Rejection.contain(span, () -> List.of().get(0)))
            .problem();
    assertThat(problem.code()).isEqualTo(Code.INTERNAL);
    assertThat(
            String.join(
                "\n", Systems.messagesFor(Audience.Tool.COMPILER).details(problem, TypeSystem.BR)))
        .contains("bug report");
  }

  @Test
  void aChainOfValuesFitsTheDefaultStackAndSurvivesASmallerOne() throws InterruptedException {
    Build build =
        Build.of(
                "@Typed interface A {"
                    + each(
                        5000, "", i -> Build.field("D" + i, i == 0 ? "1" : "D" + (i - 1) + " + 1"))
                    + "}")
            .clean();
    List<Object> outcomes = new ArrayList<>();
    for (long stack : List.of(150_000L, 1L << 20)) {
      Runnable read =
          () -> {
            try {
              outcomes.add(build.call("TypedA", "d4999"));
            } catch (StackOverflowError tooDeep) {
              outcomes.add("overflow");
            }
          };
      Thread thread = new Thread(null, read, "reader", stack);
      thread.start();
      thread.join();
    }
    assertThat(outcomes).containsExactly("overflow", 5000).inOrder();
  }
}
