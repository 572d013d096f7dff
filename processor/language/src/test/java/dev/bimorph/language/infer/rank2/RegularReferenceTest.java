package dev.bimorph.language.infer.rank2;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.bimorph.language.testing.RandomTerms.Form.ASCRIPTION;
import static dev.bimorph.language.testing.RandomTerms.Form.CASE;
import static dev.bimorph.language.testing.RandomTerms.Form.DATA;
import static dev.bimorph.language.testing.RandomTerms.Form.EQUALITY;
import static dev.bimorph.language.testing.RandomTerms.Form.FIX;
import static dev.bimorph.language.testing.RandomTerms.Form.GROUP;
import static dev.bimorph.language.testing.RandomTerms.Form.OBJECT;
import static dev.bimorph.language.testing.RandomTerms.Form.REC;
import static dev.bimorph.language.testing.RandomTerms.Form.SCALAR;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.GrownTerms;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.SameType;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two engines over regular trees give the verdicts and the types of their references. */
class RegularReferenceTest {
  private static final int TERMS = 5 * Integer.getInteger("bimorph.terms", 120);
  private static final long SEED = Long.getLong("bimorph.seed", 2026);
  private static final String UNTYPABLE = "Untypable";

  private final Tally tally = new Tally();

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      RECURSIVE       | fun x -> x x                                       | mu a. a -> b
      RECURSIVE       | fun f -> (f 1, f true)                             | Untypable
      RECURSIVE       | let w = fun x -> x x in (w w, w (fun y -> 1))      | a * int
      RECURSIVE       | {x = 1, getx = self s. s.x, gets = self s. s}      | mu a. {gets: a, getx: int, x: int}
      RECURSIVE       | fun x -> {a = x.l + 1, b = x.m}                    | {l: int, m: a} -> {a: int, b: a}
      RECURSIVE       | fun x -> let y = x.l in (y, x.m)                   | {l: a, m: b} -> a * b
      RECURSIVE       | fun x -> let y = x.l in (y + 1, not y)             | Untypable
      RECURSIVE       | (fun x -> x.l) {l = 1, m = 2}                      | int
      RECURSIVE       | let f = fun x -> x.l in f {l = 1, m = 2}           | Untypable
      RANK2_RECURSIVE | fun x -> x x                                       | mu a. a -> b
      RANK2_RECURSIVE | fun f -> (f 1, f true)                             | (forall a. a) -> b * c
      RANK2_RECURSIVE | fun f x -> (f 1, (f true, x x))                    | (forall a. a) -> (mu b. b -> c) -> d * (e * c)
      RANK2_RECURSIVE | (fun f -> (f 1, f true)) (fun x -> x)              | int * bool
      RANK2_RECURSIVE | rec f = fun g h -> fst ((g 1, g true), f h g)      | Untypable""")
  void bothGive(TypeSystem system, String term, String outcome) {
    assertSame("the reference on " + term, reference(system, term), outcome);
    assertSame("the engine on " + term, Typer.of(system).outcome(term), outcome);
  }

  @Test
  void recursiveOnRandomTerms() {
    for (String term : sample(TypeSystem.RECURSIVE, OBJECT, FIX)) {
      String type = agreed(TypeSystem.RECURSIVE, term);
      tally.count("an object that the term makes", type.contains("{") && term.contains("self"));
      tally.count("an object known from its uses", type.contains("{") && !term.contains("{"));
      tally.count("a recursive object", type.matches(".*mu \\w+\\. \\{.*"));
      tally.count("untypable with objects", type.equals(UNTYPABLE) && term.contains(".l"));
    }
    tally.assertEachAtLeast(TERMS / 60);
  }

  @Test
  void rank2RecursiveOnRandomTerms() {
    for (String term : sample(TypeSystem.RANK2_RECURSIVE, FIX)) {
      if (term.split(" and ", -1).length > 3) {
        continue; // The reference copies a group for each member, which nested groups make too
        // slow.
      }
      String type = agreed(TypeSystem.RANK2_RECURSIVE, term);
      tally.count("a polymorphic parameter", type.contains("forall"));
      tally.count(
          "beyond both RANK2 and RECURSIVE",
          !type.equals(UNTYPABLE)
              && !Typer.of(TypeSystem.RANK2).types(term)
              && !Typer.of(TypeSystem.RECURSIVE).types(term));
    }
    tally.assertEachAtLeast(TERMS / 60);
  }

  /** The shortest come first, so that a failure shows the smallest term that was found. */
  private static List<String> sample(TypeSystem system, RandomTerms.Form... more) {
    RandomTerms.Form[] forms =
        Stream.concat(Stream.of(REC, GROUP, DATA, CASE), Stream.of(more))
            .toArray(RandomTerms.Form[]::new);
    List<String> grown = GrownTerms.take(SEED, TERMS, Typer.of(system));
    // Over regular trees only a clash needs a quantifier, and chance seldom makes one.
    List<String> clashing =
        grown.stream()
            .filter(term -> term.startsWith("fun x y -> "))
            .map(term -> term.replaceFirst("-> ", "-> (x 1, x true); "))
            .toList();
    return Stream.of(
            new RandomTerms(SEED, REC, GROUP).take(TERMS / 2, 12),
            new RandomTerms(SEED, forms).take(TERMS, 12),
            new RandomTerms(SEED, REC, DATA, SCALAR, EQUALITY, ASCRIPTION).take(TERMS / 2, 12),
            Samples.overUsersTypes(SEED, TERMS / 3),
            grown,
            clashing)
        .flatMap(List::stream)
        .sorted(Comparator.comparing(String::length))
        .toList();
  }

  private String agreed(TypeSystem system, String term) {
    String type = reference(system, term);
    String outcome = Typer.of(system).outcome(term);
    if (outcome.equals("Unsupported") && (term.contains("==") || term.contains("!="))) {
      // It compares functions, which is refused only once it has a type.
      assertWithMessage("%s", term).that(type).isNotEqualTo(UNTYPABLE);
    } else if (!(type.equals(UNTYPABLE) && term.matches(".*: (long|double)\\).*"))) {
      // The reference gives a literal its own type, where a term reads `(2 : long)` as `2L`.
      assertSame(term, outcome, type);
    }
    tally.count("untypable", type.equals(UNTYPABLE));
    tally.count("a recursive type", type.contains("mu "));
    tally.count("a finite type", !type.equals(UNTYPABLE) && !type.contains("mu "));
    return type;
  }

  /** For RANK2_RECURSIVE this is Theorem 5.3: the instance of rank 2, with regular solutions. */
  private static String reference(TypeSystem system, String text) {
    return (system == TypeSystem.RECURSIVE
            ? KfouryPericas.typeOf(Typer.parse(text))
            : KfouryWells.typeOf(Typer.read(text), RegularSemiUnification::new))
        .orElse(UNTYPABLE);
  }

  private static void assertSame(String subject, String found, String wanted) {
    boolean refused = !Samples.isTyping(found) || wanted.equals(UNTYPABLE);
    assertWithMessage("%s: %s, and should be %s", subject, found, wanted)
        .that(refused ? found.equals(wanted) : SameType.holdsInPlace(found, wanted))
        .isTrue();
  }
}
