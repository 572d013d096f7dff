package dev.bimorph.language.infer.bottomup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.bimorph.language.testing.RandomTerms.Form.CASE;
import static dev.bimorph.language.testing.RandomTerms.Form.DATA;
import static dev.bimorph.language.testing.RandomTerms.Form.FREE;
import static dev.bimorph.language.testing.RandomTerms.Form.GROUP;
import static dev.bimorph.language.testing.RandomTerms.Form.REC;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.rank2.PlainType;
import dev.bimorph.language.infer.rank2.Substitution;
import dev.bimorph.language.infer.rank2.Tally;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both intersection systems give the pairs of Damiani's PP, in their smallest form. */
class IntersectionReferenceTest {
  private static final List<String> TERMS =
      Stream.of(
              Samples.of(41, 500, 10, REC, FREE),
              Samples.of(42, 700, 12, REC, GROUP, DATA, CASE, FREE),
              Samples.overUsersTypes(44, 250),
              Samples.grown(43, 300, Typer.of(TypeSystem.INTERSECTION).withIterations(0)))
          .flatMap(List::stream)
          .toList();

  private final Tally tally = new Tally();

  @ParameterizedTest(name = "{0}, {1} rounds")
  @CsvSource({
    "INTERSECTION, 0",
    "INTERSECTION, 1",
    "INTERSECTION, 3",
    "INTERSECTION_ML, 0",
    "INTERSECTION_ML, 2"
  })
  void theyAgreeOnRandomTerms(TypeSystem system, int k) {
    Damiani reference = new Damiani(k, system == TypeSystem.INTERSECTION, Map.of());
    int tooLarge = 0;
    for (String term : TERMS) {
      try {
        compare(Typer.of(system).withIterations(k), term, pairOf(reference, term));
      } catch (Damiani.TooLarge skipped) {
        tooLarge++;
      }
    }
    assertThat(tooLarge).isLessThan(TERMS.size() / 10);
    tally.assertEachAtLeast(20);
  }

  private static Optional<PlainPair> pairOf(Damiani reference, String term) {
    try {
      return Optional.of(Damiani.withinReach(reference.pp(Typer.parse(term))));
    } catch (Substitution.NoSolution noPair) {
      return Optional.empty();
    }
  }

  private void compare(Typer typer, String term, Optional<PlainPair> principal) {
    Optional<String> type = Samples.typeOf(typer, term);
    assertWithMessage("%s : %s", term, type)
        .that(type.isPresent())
        .isEqualTo(principal.isPresent());
    tally.count("untypable", type.isEmpty());
    if (type.isEmpty()) {
      return;
    }
    PlainPair found = PlainPair.read(Typer.typing(type.get()));
    assertWithMessage("%s : %s is sound", term, type)
        .that(PlainOrder.holds(principal.get(), found))
        .isTrue();
    assertWithMessage("%s : %s is principal", term, type)
        .that(PlainOrder.holds(found, principal.get()))
        .isTrue();
    assertWithMessage("%s : %s is smallest", term, type)
        .that(withOneConjunctLess(found).noneMatch(less -> PlainOrder.holds(found, less)))
        .isTrue();
    tally.count("with an intersection", type.get().contains("&"));

    // Declaring what another system infers gives near misses on both sides.
    Typer other = Typer.of(TypeSystem.INTERSECTION).withIterations(typer.iterations() == 0 ? 2 : 0);
    String declared = other.withBudget(50_000).outcome(term);
    if (Samples.isTyping(declared)) {
      boolean holds = PlainOrder.holds(principal.get(), PlainPair.read(Typer.typing(declared)));
      assertWithMessage("%s declared %s", term, declared)
          .that(typer.declaring(declared).types(term))
          .isEqualTo(holds);
    }
  }

  private static Stream<PlainPair> withOneConjunctLess(PlainPair pair) {
    List<PlainPair> smaller = new ArrayList<>();
    for (int place = 0; place < pair.a().size() + pair.w().size(); place++) {
      for (PlainType conjunct : placesOf(pair).get(place)) {
        PlainPair copy = pair.map(UnaryOperator.identity());
        placesOf(copy).get(place).remove(conjunct);
        smaller.add(copy);
      }
    }
    return smaller.stream();
  }

  private static List<Set<PlainType>> placesOf(PlainPair pair) {
    return Stream.concat(pair.a().values().stream(), pair.w().stream()).toList();
  }
}
