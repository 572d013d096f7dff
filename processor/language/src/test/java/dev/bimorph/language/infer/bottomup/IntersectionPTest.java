package dev.bimorph.language.infer.bottomup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The inclusions that hold of Damiani's whole system. */
class IntersectionPTest {
  private static final Typer WHOLE = Typer.of(TypeSystem.INTERSECTION_P).withBudget(200_000);
  private static final List<String> TERMS =
      Stream.of(
              Samples.of(1, 500, 12, Form.REC),
              Samples.of(2, 500, 12, Form.REC, Form.GROUP, Form.DATA, Form.CASE, Form.FREE))
          .flatMap(List::stream)
          .toList();

  @Test
  void withoutADeclarationItIsIntersectionOrUndecided() {
    int undecided = 0;
    for (String term : TERMS) {
      String inRounds = Typer.of(TypeSystem.INTERSECTION).withBudget(200_000).outcome(term);
      String whole = WHOLE.outcome(term);
      undecided += whole.equals("Undecided") ? 1 : 0;
      assertWithMessage("%s", term)
          .that(whole)
          .isIn(
              inRounds.equals("Untypable")
                  ? List.of(inRounds, "Undecided", "Limit")
                  : List.of(inRounds));
    }
    assertThat(undecided).isAtLeast(10);
  }

  @Test
  void whatItCallsUntypableNoNumberOfRoundsTypes() {
    List<String> refused =
        TERMS.stream()
            .filter(term -> WHOLE.withIterations(1).outcome(term).equals("Untypable"))
            .toList();
    assertThat(refused.size()).isAtLeast(50);
    assertThat(refused.stream().filter(WHOLE.withIterations(6)::types).toList()).isEmpty();
  }

  /** Theorem 11. No round is allowed, so only RECP can type what Jim's rule does not. */
  @Test
  void itAcceptsMycroftsTypeOfOneOutermostRec() {
    int beyondJim = 0;
    for (String body : Samples.of(3, 6_000, 10, Form.REC, Form.DATA)) {
      String type =
          body.startsWith("(rec") && body.lastIndexOf("rec") == 1 && !body.contains("let")
              ? Typer.of(TypeSystem.MYCROFT).outcome(body)
              : "None";
      if (!Character.isUpperCase(type.charAt(0))) {
        Samples.assertHasType(WHOLE.withIterations(0), body, type);
        beyondJim +=
            Typer.of(TypeSystem.INTERSECTION).withIterations(0).declaring(type).types(body) ? 0 : 1;
      }
    }
    assertThat(beyondJim).isAtLeast(20);
  }

  @Test
  void aDeclaredTypeThatFitsNoCallMayStillBeAnInstance() {
    assertThat(WHOLE.declaring("int -> int").outcome("rec f = fun x -> fst (x, f true)"))
        .isEqualTo("int -> int");
  }
}
