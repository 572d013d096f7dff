package dev.bimorph.language.api;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DerivationsTest {
  private static final List<String> CHOSEN =
      List.of(
          "rec f = fun x -> f [x]",
          "rec f = fun x -> (f 1, f true); x",
          "fun f -> let g = fun x -> f x in (g 1, g true)",
          "fun f -> let g = f 1 in fun f -> g",
          "(fun f -> (f 1, f true)) (fun x -> x)",
          "let p = (fun x -> x, 1) in (fst p 1, fst p true)",
          "let rec even n = if n == 0 then true else odd (n - 1) and odd n = even (n - 1) in even",
          "let o = {a = 1, b = self s. s.a} in {o with a = 2}.b",
          "let x = 1 in let x = true and y = x in y",
          "fun x -> x x");

  private static String derivation(TypeSystem system, String term) {
    return ((Result.Typed) Inference.in(system).infer(term)).derivation().toString();
  }

  @ParameterizedTest
  @EnumSource
  void everyPrintedStepFollowsItsRule(TypeSystem system) {
    List<String> terms = new ArrayList<>(CHOSEN);
    terms.addAll(
        Samples.of(
            17,
            300,
            14,
            EnumSet.complementOf(EnumSet.of(RandomTerms.Form.JAVA, RandomTerms.Form.EFFECT))
                .toArray(RandomTerms.Form[]::new)));
    terms.addAll(Samples.grown(18, 60, Typer.of(system)));
    Set<String> rules = new TreeSet<>();
    int checked = 0;
    for (String term : terms) {
      if (Inference.in(system, Scope.selfContained()).hints(false).budget(200_000).infer(term)
              instanceof Result.Typed typed
          && !typed.derivation().toString().contains("..")) {
        try {
          StepChecker.checkAll(PrintedStep.read(typed.derivation().toString()), rules);
        } catch (AssertionError | RuntimeException wrong) {
          throw new AssertionError(wrong + "\n" + term + "\n" + typed.derivation(), wrong);
        }
        checked++;
      }
    }
    assertThat(checked).isAtLeast(60);
    assertThat(rules.size()).isAtLeast(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      s1 = [a := a list] # s1 = [a := a]
      (var) x : a |- x : a # (var) x : a |- x : b
      |- f [x] : b # |- f [x] : a
      (->I) # (->E)
      (con) x : a |- [x] # (con) x : int |- [x]
      """)
  void aWrongStepIsNoticed(String right, String wrong) {
    String printed = derivation(TypeSystem.BR, CHOSEN.get(0));
    assertThat(printed).contains(right);
    assertThrows(
        Throwable.class,
        () ->
            StepChecker.checkAll(PrintedStep.read(printed.replace(right, wrong)), new HashSet<>()));
  }

  @ParameterizedTest
  @CsvSource({
    "ML, FIX-M",
    "BR, rec",
    "BRNI, recni",
    "MYCROFT, FIX-P",
    "ML_PRIME, FIX",
    "ITERATED, RECP",
    "INTERSECTION, RECP",
    "RECURSIVE, Monofix"
  })
  void eachSystemNamesItsOwnRuleForRecursion(TypeSystem system, String rule) {
    assertThat(derivation(system, "rec f = fun x -> f (x + 1) + 1")).startsWith("(" + rule + ") ");
  }

  @Test
  void aLargeOneIsAbbreviated() {
    String printed = derivation(TypeSystem.ML, "fun x -> x" + " + x".repeat(3_000));
    assertThat(printed.lines().filter(line -> !line.strip().equals("...")).count()).isAtMost(500);
    assertThat(printed.lines().mapToInt(line -> line.strip().length()).max().orElseThrow())
        .isLessThan(700);
    assertThat(printed).contains("  ...\n");
  }

  @Test
  void latexKeepsUsersTextAsText() {
    String document =
        Inference.in(TypeSystem.ML).infer("\"\\\\end{document} $ % -> \u00e9\"").latex();
    assertThat(document.split("\\\\end\\{document}", -1)).hasLength(2);
    assertThat(document).contains("\\symbol{36} \\symbol{37} -> \\symbol{92}u00e9");
  }
}
