package dev.bimorph.language.infer.topdown;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.Typer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which reading BR gives to a written group. */
class BimorphicGroupsTest {
  /** As a tuple, this group makes {@code z} a bool. Nested, it asks nothing of {@code z}. */
  private static final String GROUP = "(let rec f x = x and g = fst (1, (f z, f true)) in g)";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fun z -> GROUP     | bool -> int
          fun z -> z + GROUP | int -> int
          fun z -> GROUP + z | Untypable""")
  void theChoiceUsesWhatIsKnownSoFarAndIsFinal(String term, String outcome) {
    assertThat(Typer.of(TypeSystem.BR).outcome(term.replace("GROUP", GROUP))).isEqualTo(outcome);
  }
}
