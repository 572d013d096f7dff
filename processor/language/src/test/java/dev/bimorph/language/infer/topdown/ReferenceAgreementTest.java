package dev.bimorph.language.infer.topdown;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.topdown.reference.Answer;
import dev.bimorph.language.infer.topdown.reference.References;
import dev.bimorph.language.testing.SameType;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.*;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each engine of the ML family gives the verdict and the type that its paper's algorithm does. */
class ReferenceAgreementTest {
  @ParameterizedTest
  @CsvSource({"ML", "BR", "BRNI", "MYCROFT", "ML_PRIME", "ITERATED"})
  void onClosedTerms(TypeSystem system) {
    compare(Typer.of(system), Sample.CLOSED);
  }

  @ParameterizedTest
  @CsvSource({"ML", "BR", "BRNI", "MYCROFT", "ML_PRIME", "ITERATED"})
  void onUsersDataTypes(TypeSystem system) {
    compare(Typer.of(system), Samples.overUsersTypes(6, 400));
  }

  @ParameterizedTest
  @CsvSource({"ML_PRIME", "ITERATED"})
  void onOpenTerms(TypeSystem system) {
    compare(Typer.of(system), Sample.OPEN);
    assertThat(Sample.OPEN.size()).isAtLeast(250);
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "4"})
  void forOtherNumbersOfRounds(int k) {
    Typer typer = Typer.of(TypeSystem.ITERATED).withIterations(k);
    compare(typer, Sample.CLOSED);
    compare(typer, Sample.OPEN);
  }

  private static void compare(Typer typer, List<String> terms) {
    int typed = 0;
    for (String term : terms) {
      Answer answer = References.answer(typer.system(), typer.iterations(), Typer.parse(term));
      String outcome = Sample.outcome(typer, term);
      // Where the reference's types only grow, the engine must see that they do.
      boolean agree =
          answer.isTyping()
              ? outcome.equals(answer.text())
                  || (Samples.isTyping(outcome) && SameType.holds(outcome, answer.text()))
              : outcome.equals("Untypable");
      assertWithMessage("%s: engine %s, reference %s", term, outcome, answer.text())
          .that(agree)
          .isTrue();
      typed += answer.isTyping() ? 1 : 0;
    }
    assertWithMessage("typed terms").that(typed).isAtLeast(terms.size() / 6);
    assertWithMessage("refused terms").that(terms.size() - typed).isAtLeast(terms.size() / 5);
  }
}
