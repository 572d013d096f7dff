package dev.bimorph.language.infer.rank1;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.bimorph.language.testing.RandomTerms.Form.CASE;
import static dev.bimorph.language.testing.RandomTerms.Form.DATA;
import static dev.bimorph.language.testing.RandomTerms.Form.GROUP;
import static dev.bimorph.language.testing.RandomTerms.Form.REC;
import static dev.bimorph.language.testing.RandomTerms.Form.REFERENCE;
import static dev.bimorph.language.testing.Samples.assertHasType;
import static dev.bimorph.language.testing.Samples.assertSameType;
import static dev.bimorph.language.testing.Samples.typeOf;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.rank2.Tally;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RANK1 beside ML, as in Ohori and Yoshida, Type Inference with Rank 1 Polymorphism. */
class Rank1PropertiesTest {
  private static final Typer ML = Typer.of(TypeSystem.ML);
  private static final Typer RANK1 = Typer.of(TypeSystem.RANK1);

  private final Tally tally = new Tally();

  /** Theorem 2. */
  @Test
  void aPureTermWithoutCaseHasItsMlTypeInPrenexForm() {
    for (String term : Samples.of(11, 2000, 14, REC, GROUP, DATA)) {
      Optional<String> type = typeOf(RANK1, term);
      assertSameType(term, type, typeOf(ML, term));
      tally.count("untypable", type.isEmpty());
      tally.count("with an inner quantifier", type.orElse("").contains("forall"));
    }
    tally.assertEachAtLeast(50);
  }

  @Test
  void withReferencesItKeepsEveryMlTypeAndFindsMore() {
    List<String> terms = new ArrayList<>(Samples.of(12, 1500, 12, REC, DATA, CASE, REFERENCE));
    terms.addAll(Samples.grown(12, 700, ML.withReferences()));
    for (String term : terms) {
      Optional<String> type = typeOf(ML.withReferences(), term);
      type.ifPresent(declared -> assertHasType(RANK1.withReferences(), term, declared));
      boolean typed = typeOf(RANK1.withReferences(), term).isPresent();
      assertWithMessage("%s", term).that(typed || type.isEmpty()).isTrue();
      tally.count("in both", type.isPresent() && term.contains("ref"));
      tally.count("in RANK1 alone", typed && type.isEmpty());
    }
    tally.assertEachAtLeast(20);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInferredTypeCanBeDeclared(boolean imperative) {
    Typer typer = imperative ? RANK1.withReferences() : RANK1;
    for (String term : Samples.grown(13, 700, typer)) {
      Optional<String> type = typeOf(typer, term);
      type.ifPresent(declared -> assertHasType(typer, term, declared));
      tally.count("with an inner quantifier", type.orElse("").contains("forall"));
    }
    tally.assertEachAtLeast(20);
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 250, 2500})
  void theFamilyOfFigure1TakesLinearlyManySteps(int n) {
    String term =
        "let x = fun y -> y in "
            + "let x = (x, x) in ".repeat(n)
            + "fst (".repeat(n)
            + "x"
            + ")".repeat(n)
            + " 1";
    long steps = 100L * n;
    Function<Typer, String> outcome = typer -> typer.outcome(term);
    assertThat(outcome.apply(RANK1.withBudget(steps))).isEqualTo("int");
    assertThat(outcome.apply(RANK1.withReferences().withBudget(steps))).isEqualTo("int");
    assertThat(outcome.apply(ML.withBudget(10 * steps))).isEqualTo("Limit");
  }
}
