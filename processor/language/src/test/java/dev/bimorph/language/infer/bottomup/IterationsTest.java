package dev.bimorph.language.infer.bottomup;

import static dev.bimorph.language.testing.RandomTerms.Form.DATA;
import static dev.bimorph.language.testing.RandomTerms.Form.FREE;
import static dev.bimorph.language.testing.RandomTerms.Form.GROUP;
import static dev.bimorph.language.testing.RandomTerms.Form.REC;
import static dev.bimorph.language.testing.Samples.assertHasType;
import static dev.bimorph.language.testing.Samples.typeOf;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.rank2.Tally;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damiani, Rank-2 Intersection and Polymorphic Recursion, Theorem 14, on random terms. */
class IterationsTest {
  private final Tally tally = new Tally();

  /**
   * Rounds that settle give the principal pair of the unrestricted rule, of which the last rules
   * are restrictions. The theorem is silent where one rec's last rule feeds another's rounds.
   */
  @ParameterizedTest
  @EnumSource(names = {"INTERSECTION", "INTERSECTION_ML"})
  void oneMoreRoundKeepsEveryTypeOfUnnestedRecursion(TypeSystem system) {
    List<String> terms = Samples.of(7, 1000, 14, REC, GROUP, DATA, FREE);
    for (String term : Samples.affordable(Typer.of(system).withIterations(4), terms)) {
      if (nestsRecursion(Typer.parse(term))) {
        continue;
      }
      Optional<String> fewer = Optional.empty();
      for (int k = 0; k <= 4; k++) {
        Typer typer = Typer.of(system).withIterations(k);
        fewer.ifPresent(type -> assertHasType(typer, term, type));
        Optional<String> more = typeOf(typer, term);
        tally.count("gains a type", k > 0 && fewer.isEmpty() && more.isPresent());
        tally.count("gains a better type", fewer.isPresent() && !fewer.equals(more));
        fewer = more;
      }
    }
    tally.assertEachAtLeast(5);
  }

  @Test
  void recJKeepsEveryTypeOfRecMl() {
    Typer recJ = Typer.of(TypeSystem.INTERSECTION).withIterations(0);
    Typer recMl = Typer.of(TypeSystem.INTERSECTION_ML).withIterations(0);
    for (String term : Samples.of(8, 1000, 14, REC, GROUP, DATA, FREE)) {
      Optional<String> type = typeOf(recMl, term);
      type.ifPresent(declared -> assertHasType(recJ, term, declared));
      tally.count("by both", type.isPresent());
      tally.count("by RECJ alone", type.isEmpty() && recJ.types(term));
    }
    tally.assertEachAtLeast(10);
  }

  private static boolean nestsRecursion(Expr term) {
    Stream<Expr> children = Exprs.children(term).stream();
    return children.anyMatch(
        isRecursion(term) ? IterationsTest::holdsRecursion : IterationsTest::nestsRecursion);
  }

  private static boolean holdsRecursion(Expr term) {
    return isRecursion(term)
        || Exprs.children(term).stream().anyMatch(IterationsTest::holdsRecursion);
  }

  private static boolean isRecursion(Expr term) {
    return term instanceof Expr.Rec || term instanceof Expr.LetRec;
  }
}
