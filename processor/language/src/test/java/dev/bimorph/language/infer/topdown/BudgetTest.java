package dev.bimorph.language.infer.topdown;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.Typer;
import java.util.*;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search of BRNI and MYCROFT need not end, so a budget ends it, without a verdict. */
class BudgetTest {
  private static final String ROTATION =
      "rec f = fun a b c d -> if a == 0 then [d] else fst (f b c d a, f d a b c)";
  private static final String ROTATION_TYPE = "int -> int -> int -> int -> int list";

  /** The different outcomes, in order, as the budget grows. */
  private static List<String> outcomesByBudget(Typer typer, String term) {
    return IntStream.rangeClosed(1, 200)
        .mapToObj(i -> typer.withBudget(50L * i).outcome(term))
        .distinct()
        .toList();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MYCROFT | rec f = fun x -> f x + f (x, x)         | a -> int
          MYCROFT | rec f = fun a b -> fst (a + 1, f b)     | int -> int -> int
          MYCROFT | rec f = fun x -> f                      | Untypable
          BRNI    | rec g = rec f = fun x -> f x + g [x]    | a -> int
          BRNI    | rec f = fun a b -> fst (a + 1, f b)     | int -> int -> int
          BRNI    | (rec f = fun x -> f [x]) 1              | Untypable""")
  void anUnfinishedSearchIsUndecided(TypeSystem system, String term, String verdict) {
    List<String> outcomes = outcomesByBudget(Typer.of(system), term);
    assertThat(outcomes).containsExactly("Limit", "Undecided", verdict).inOrder();
  }

  @Test
  void aSearchThatDoublesAtEachStepEnds() {
    String doublings =
        IntStream.range(0, 40)
            .mapToObj(i -> "let d%d = fun y -> d%d (d%d y) in ".formatted(i + 1, i, i))
            .collect(Collectors.joining());
    String term = "rec f = let d0 = fun y -> fst ([y], f) in " + doublings + "0";
    assertThat(Typer.of(TypeSystem.MYCROFT).withBudget(1_000_000).outcome(term))
        .isEqualTo("Undecided");
  }

  @Test
  void aDeclaredTypeThatFitsTheCallsNeedsNoSearch() {
    Typer inferring = Typer.of(TypeSystem.MYCROFT);
    Typer declaring = inferring.declaring(ROTATION_TYPE);
    assertThat(outcomesByBudget(declaring, ROTATION)).containsExactly("Limit", ROTATION_TYPE);
    long least =
        IntStream.iterate(100, steps -> steps + 100)
            .filter(steps -> declaring.withBudget(steps).types(ROTATION))
            .findFirst()
            .orElseThrow();
    assertThat(inferring.withBudget(least).types(ROTATION)).isFalse();
    assertThat(outcomesByBudget(inferring, ROTATION)).contains("Undecided");
    assertThat(inferring.outcome(ROTATION)).isEqualTo(ROTATION_TYPE);
  }
}
