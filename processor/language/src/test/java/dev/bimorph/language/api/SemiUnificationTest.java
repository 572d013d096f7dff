package dev.bimorph.language.api;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SemiUnificationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      a -> b <= a list -> b        # {}
      a -> a <= int -> b           # {b=int}
      a list <= b; a = int;        # {a=int, b=int list}
      a * a <= b                   # {b=t2 * t2}
      """)
  void theMostGeneralSolution(String problem, String substitution) {
    assertThat(((SemiUnification.Solved) SemiUnification.solve(problem)).substitution().toString())
        .isEqualTo(substitution);
  }

  @ParameterizedTest
  @CsvSource({"a list <= a, Cycle", "a * a <= int * bool, Clash", "a = a list, No finite types"})
  void whyThereIsNone(String problem, String reason) {
    assertThat(((SemiUnification.Unsolvable) SemiUnification.solve(problem)).reason())
        .startsWith(reason);
  }

  @Test
  void theBudgetEndsTheSearch() {
    assertThat(SemiUnification.solve("a * a <= b; b * b <= c; c * c <= d", Scope.standard(), 5))
        .isInstanceOf(SemiUnification.Undecided.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "a <= ", "a <= b <= c", "a & b <= c", "(mu a. a list) <= b"})
  void onlyInequationsAreRead(String problem) {
    assertThat(
            assertThrows(InvalidTextException.class, () -> SemiUnification.solve(problem)).code())
        .isEqualTo("Syntax");
  }
}
