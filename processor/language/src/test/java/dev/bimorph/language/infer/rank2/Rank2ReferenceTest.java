package dev.bimorph.language.infer.rank2;

import static com.google.common.truth.Truth.assertThat;
import static dev.bimorph.language.testing.RandomTerms.Form.CASE;
import static dev.bimorph.language.testing.RandomTerms.Form.DATA;
import static dev.bimorph.language.testing.RandomTerms.Form.GROUP;
import static dev.bimorph.language.testing.RandomTerms.Form.REC;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** RANK2's one walk gives the types of Kfoury and Wells' own procedure. */
class Rank2ReferenceTest {
  private static final Typer RANK2 = Typer.of(TypeSystem.RANK2).withBudget(Limits.DEFAULT_BUDGET);

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fun x -> x                                  | a -> a
      fun x y -> (x y, y x)                       | (a -> b) -> (forall c. c) -> b * d
      (fun u f -> (f 1, f true)) 0 (fun x -> x)   | int * bool
      [fun f -> (f 1, f true)]                    | Untypable
      [fun x -> let y = x + 1 in x]               | (int -> int) list
      rec f = fun g n -> fst (g g, f g (n - 1))   | (forall a. a) -> int -> b
      rec f = fun g h -> fst (g g, f h g)         | Untypable""")
  void bothGive(String term, String outcome) {
    assertThat(KfouryWells.typeOf(Typer.read(term)).orElse("Untypable")).isEqualTo(outcome);
    assertThat(RANK2.outcome(term)).isEqualTo(outcome);
  }

  static Stream<List<String>> samples() {
    return Stream.of(
        Samples.of(31, 300, 14),
        Samples.of(32, 1200, 10, REC, GROUP, DATA, CASE),
        Samples.overUsersTypes(34, 500),
        Samples.grown(33, 300, RANK2));
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void theyAgreeOnRandomTerms(List<String> terms) {
    Tally tally = new Tally();
    for (String term : terms) {
      Optional<String> type = KfouryWells.typeOf(Typer.read(term));
      Samples.assertSameType(term, Samples.typeOf(RANK2, term), type);
      tally.count("untypable", type.isEmpty());
      tally.count("simple", type.isPresent() && !type.get().contains("forall"));
      tally.count("polymorphic parameter", type.orElse("").contains("forall"));
    }
    tally.assertEachAtLeast(10);
  }
}
