package dev.bimorph.language.infer.rank2;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.bimorph.language.testing.RandomTerms.Form.CASE;
import static dev.bimorph.language.testing.RandomTerms.Form.DATA;
import static dev.bimorph.language.testing.RandomTerms.Form.GROUP;
import static dev.bimorph.language.testing.RandomTerms.Form.REC;
import static dev.bimorph.language.testing.Samples.assertHasType;
import static dev.bimorph.language.testing.Samples.typeOf;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How the rank-2 and recursive systems stand to ML and to one another, on random terms. */
class InclusionsTest {
  private static final Typer ML = Typer.of(TypeSystem.ML);
  private static final Typer RANK2 = Typer.of(TypeSystem.RANK2);
  private static final Typer RECURSIVE = Typer.of(TypeSystem.RECURSIVE);
  private static final Typer RANK2_RECURSIVE = Typer.of(TypeSystem.RANK2_RECURSIVE);

  private final Tally tally = new Tally();

  @ParameterizedTest
  @EnumSource(names = {"INTERSECTION", "INTERSECTION_ML", "RANK2", "RANK2_RECURSIVE", "RECURSIVE"})
  void acceptsTheMlTypeAndTypesMore(TypeSystem system) {
    List<String> terms = new ArrayList<>(Samples.of(1, 700, 14, REC, GROUP, DATA, CASE));
    terms.addAll(Samples.grown(1, 300, ML));
    assertExtends(Typer.of(system), ML, terms);
  }

  @Test
  void regularTreesKeepEveryRank2Type() {
    assertExtends(RANK2_RECURSIVE, RANK2, Samples.of(2, 1200, 14, REC, GROUP, DATA, CASE));
  }

  @Test
  void rank2KeepsEveryRecursiveType() {
    assertExtends(RANK2_RECURSIVE, RECURSIVE, Samples.of(3, 1500, 14, REC, GROUP, DATA, CASE));
  }

  private void assertExtends(Typer larger, Typer smaller, List<String> terms) {
    for (String term : Samples.affordable(larger, terms)) {
      Optional<String> type = typeOf(smaller, term);
      type.ifPresent(declared -> assertHasType(larger, term, declared));
      boolean typed = typeOf(larger, term).isPresent();
      assertWithMessage("%s", term).that(typed || type.isEmpty()).isTrue();
      tally.count("in both", type.isPresent());
      tally.count("in the larger alone", typed && type.isEmpty());
      tally.count("in neither", !typed);
    }
    tally.assertEachAtLeast(10);
  }

  @Test
  void onlyAClashOfConstructorsRefusesARegularType() {
    for (String term : Samples.of(4, 1000, 16, REC, GROUP)) {
      assertWithMessage("%s", term).that(RANK2_RECURSIVE.types(term)).isTrue();
      tally.count("needs a cycle", !RANK2.types(term));
    }
    tally.assertEachAtLeast(100);
  }

  @Test
  void quantifiersAndIntersectionsTypeTheSamePureTerms() {
    for (String term : Samples.of(5, 1500, 16)) {
      boolean typed = typeOf(RANK2, term).isPresent();
      assertWithMessage("%s", term)
          .that(typeOf(Typer.of(TypeSystem.INTERSECTION), term).isPresent())
          .isEqualTo(typed);
      tally.count("beyond ML", typed && !ML.types(term));
      tally.count("untypable", !typed);
    }
    tally.assertEachAtLeast(50);
  }

  @ParameterizedTest
  @CsvSource({
    "INTERSECTION, FREE",
    "INTERSECTION_ML, FREE",
    "RANK2, GROUP",
    "RANK2_RECURSIVE, GROUP",
    "RECURSIVE, OBJECT"
  })
  void anInferredTypeCanBeDeclared(TypeSystem system, RandomTerms.Form extra) {
    Typer typer = Typer.of(system);
    for (String term : Samples.affordable(typer, Samples.of(6, 1000, 14, REC, DATA, CASE, extra))) {
      Optional<String> type = typeOf(typer, term);
      type.ifPresent(declared -> assertHasType(typer, term, declared));
      tally.count("beyond ML", type.isPresent() && !ML.types(term));
    }
    tally.assertEachAtLeast(10);
  }
}
