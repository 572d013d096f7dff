package dev.bimorph.language.infer.topdown;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.topdown.reference.References;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.*;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Declared types in the ML family, against the inferred ones. */
class DeclaredTypesTest {
  @ParameterizedTest
  @CsvSource({"ML", "BR", "BRNI", "MYCROFT", "ML_PRIME", "ITERATED"})
  void theInferredTypeHolds(TypeSystem system) {
    assertInferredTypingsHold(system, Sample.CLOSED);
  }

  @ParameterizedTest
  @CsvSource({"ML_PRIME", "ITERATED"})
  void theInferredTypingOfAnOpenTermHolds(TypeSystem system) {
    assertInferredTypingsHold(system, Sample.OPEN);
  }

  private static void assertInferredTypingsHold(TypeSystem system, List<String> terms) {
    List<String> typed = Sample.typedIn(system, terms);
    for (String term : typed) {
      String inferred = Sample.outcome(system, term);
      assertWithMessage("%s", term)
          .that(Typer.of(system).declaring(inferred).outcome(term))
          .isEqualTo(inferred);
    }
    assertThat(typed.size()).isAtLeast(terms.size() / 5);
  }

  /** ML's type is derivable everywhere, and MYCROFT's only where it is the inferred one. */
  @ParameterizedTest
  @CsvSource({"ML", "BR", "BRNI", "MYCROFT", "ML_PRIME", "ITERATED"})
  void anotherSystemsTypeHoldsJustIfItIsAnInstance(TypeSystem system) {
    int differing = 0;
    for (String term : Sample.typedIn(system, Sample.CLOSED)) {
      String inferred = Sample.outcome(system, term);
      for (TypeSystem other : List.of(TypeSystem.ML, TypeSystem.MYCROFT)) {
        String declared = Sample.outcome(other, term);
        if (Samples.isTyping(declared) && !declared.equals(inferred)) {
          boolean isInstance =
              References.isAtLeastAsGeneral(
                  Typer.typing(inferred).type(), Typer.typing(declared).type());
          assertWithMessage("%s, inferred %s", term, inferred)
              .that(Typer.of(system).declaring(declared).outcome(term))
              .isEqualTo(isInstance ? declared : "Signature");
          differing++;
        }
      }
    }
    assertThat(differing).isAtLeast(20);
  }
}
