package dev.bimorph.language.infer.topdown;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.topdown.reference.References;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the systems of the ML family lie within one another, on closed terms. */
class InclusionsTest {
  @ParameterizedTest(name = "{0} within {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ML       | BRNI     | 100
          ML       | BR       | 100
          ML       | ML_PRIME | 200
          ML       | ITERATED | 200
          ML       | MYCROFT  | 200
          BRNI     | BR       | 15
          BRNI     | MYCROFT  | 100
          BR       | MYCROFT  | 100
          ITERATED | MYCROFT  | 8
          ML_PRIME | MYCROFT  | 2""")
  void theLargerSystemTypesMoreAndAtLeastAsGenerally(
      TypeSystem smaller, TypeSystem larger, int leastSeparating) {
    assertWithin(Typer.of(smaller), Typer.of(larger), leastSeparating);
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void fewerRoundsStillLieBetweenMlAndMycroft(int k) {
    Typer iterated = Typer.of(TypeSystem.ITERATED).withIterations(k);
    assertWithin(Typer.of(TypeSystem.ML), iterated, 20);
    assertWithin(iterated, Typer.of(TypeSystem.MYCROFT), 20);
  }

  @Test
  void noRoundsIsMl() {
    Typer iterated = Typer.of(TypeSystem.ITERATED).withIterations(0);
    for (String term : Sample.CLOSED) {
      assertWithMessage("%s", term)
          .that(Sample.outcome(iterated, term))
          .isEqualTo(Sample.outcome(TypeSystem.ML, term));
    }
  }

  private static void assertWithin(Typer smaller, Typer larger, int leastSeparating) {
    int separating = 0;
    for (String term : Sample.CLOSED) {
      String special = Sample.outcome(smaller, term);
      String general = Sample.outcome(larger, term);
      if (Samples.isTyping(special)) {
        assertWithMessage("%s: %s, but %s in the larger system", term, special, general)
            .that(
                Samples.isTyping(general)
                    && References.isAtLeastAsGeneral(
                        Typer.typing(general).type(), Typer.typing(special).type()))
            .isTrue();
      }
      separating += special.equals(general) ? 0 : 1;
    }
    assertWithMessage("terms that tell the two apart").that(separating).isAtLeast(leastSeparating);
  }
}
