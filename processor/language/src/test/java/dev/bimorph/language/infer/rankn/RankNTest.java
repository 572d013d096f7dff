package dev.bimorph.language.infer.rankn;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.testing.NoJavaNames;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How RANK_N stands to the systems below it. */
class RankNTest {
  private static final Typer ANY_RANK = Typer.of(TypeSystem.RANK_N);
  private static final List<String> TERMS =
      Stream.of(
              Samples.of(1, 700, 14),
              Samples.of(2, 700, 12, Form.REC, Form.GROUP),
              Samples.of(
                  3,
                  900,
                  14,
                  Form.REC,
                  Form.GROUP,
                  Form.DATA,
                  Form.CASE,
                  Form.OBJECT,
                  Form.ASCRIPTION))
          .flatMap(List::stream)
          .toList();

  @Test
  void withoutAQuantifierATermHasItsTypeInRecursive() {
    for (String term : TERMS) {
      assertWithMessage("%s", term)
          .that(ANY_RANK.outcome(term))
          .isEqualTo(Typer.of(TypeSystem.RECURSIVE).outcome(term));
    }
  }

  /** The manual names the two things that RANK2_RECURSIVE guesses and RANK_N does not. */
  @Test
  void itAcceptsWhatRank2InfersUnlessThatGuessesInsideTheTerm() {
    int quantified = 0;
    for (String body : Samples.of(4, 4_000, 12, Form.REC, Form.DATA, Form.CASE)) {
      String term =
          "fun f -> "
              + body.replace("(fun i -> i)", "f").replace("0", "(f 0)").replace("true", "(f true)");
      String type = Typer.of(TypeSystem.RANK2_RECURSIVE).outcome(term);
      if (!Character.isUpperCase(type.charAt(0)) && !ANY_RANK.declaring(type).types(term)) {
        assertWithMessage("%s : %s", term, type)
            .that(guessesInside(LoneTerm.read(term, new NoJavaNames(new Library())).term()))
            .isTrue();
      } else if (type.contains("forall")) {
        quantified++;
      }
    }
    assertThat(quantified).isAtLeast(100);
  }

  /**
   * Whether a lambda or a {@code rec} is given an argument where it stands, or a {@code rec}
   * changes a parameter.
   */
  private static boolean guessesInside(Expr term) {
    boolean here =
        term instanceof Expr.Rec
            || (term instanceof Expr.App call
                && !(call.function() instanceof Expr.Var
                    || call.function() instanceof Expr.Const
                    || call.function() instanceof Expr.Construct));
    return here || Exprs.children(term).stream().anyMatch(RankNTest::guessesInside);
  }

  @ParameterizedTest(name = "{0} : {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fun f -> f                          | (forall a. a -> a) -> int -> int                                           | true
      fun f -> f                          | (int -> int) -> forall a. a -> a                                           | false
      fun f -> f                          | ((int -> int) -> int) -> (forall a. a -> a) -> int                         | true
      fun f -> f                          | ((forall a. a -> a) -> int) -> (int -> int) -> int                         | false
      fun f -> f                          | (((forall a. a -> a) -> int) -> int) -> ((int -> int) -> int) -> int       | true
      fun f -> f                          | (((int -> int) -> int) -> int) -> ((forall a. a -> a) -> int) -> int       | false
      fun f -> f                          | (forall b. (b -> b) -> b) -> (forall a. a -> a) -> int                     | true
      fun f -> f                          | (forall a b. a -> b -> a) -> forall b a. a -> b -> a                       | true
      fun f -> f f                        | (forall a. a -> a) -> b -> b                                               | true
      fun f -> (fun x -> x) f             | ((forall a. a -> a) -> int) -> (forall a. a -> a) -> int                   | false
      fun y -> (fun x -> y : forall a. a -> a) | b -> b -> b                                                           | false
      fun k -> k (fun x -> x) + k (fun x -> x) | ((forall a. a -> a) -> int) -> int                                    | true
      fun x -> x                          | (forall a. a) list -> int list                                             | false
      rec f = fun g -> g 1 + f (fun x -> 2) | (forall a. a -> int) -> int                                              | true
      rec f = fun g -> g 1 + f (fun x -> x) | (forall a. a -> int) -> int                                              | true
      let rec f x = f 1 + f true in f     | a -> int                                                                   | true
      (fun f -> (f 1, f true)) (fun x -> x) | int * bool                                                               | false""")
  void subsumptionIsContravariantAndPredicative(String term, String type, boolean holds) {
    String outcome = ANY_RANK.declaring(type).outcome(term);
    assertWithMessage("%s", outcome)
        .that(List.of("Untypable", "Signature").contains(outcome))
        .isEqualTo(!holds);
    assertThat(outcome).isNotEqualTo("Internal");
  }

  /**
   * Any fault in the evidence for subsumption would be an {@code Internal} error from the kernel.
   */
  @Test
  void theKernelAcceptsWhateverHoldsAtRandomTypes() {
    Random random = new Random(5);
    int held = 0;
    for (int i = 0; i < 6_000; i++) {
      String from = type(random, 4, new ArrayList<>(List.of("int")));
      String to = type(random, 4, new ArrayList<>(List.of("int")));
      String term =
          List.of(
                  "fun f -> f",
                  "fun f -> let g = f in g",
                  "fun f x -> f x",
                  "fun f -> (f : " + from + ")",
                  "rec r = fun f -> if true then f else r f")
              .get(i % 5);
      String outcome = ANY_RANK.declaring("(" + from + ") -> " + to).outcome(term);
      assertWithMessage("%s : (%s) -> %s", term, from, to).that(outcome).isNotEqualTo("Internal");
      held += outcome.contains("forall") ? 1 : 0;
    }
    assertThat(held).isAtLeast(300);
  }

  private static String type(Random random, int depth, List<String> leaves) {
    int draw = random.nextInt(depth == 0 ? 1 : 5);
    if (draw == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    } else if (draw < 3) {
      return "(" + type(random, depth - 1, leaves) + " -> " + type(random, depth - 1, leaves) + ")";
    }
    String variable = "a" + depth;
    return "(forall "
        + variable
        + ". "
        + type(
            random,
            depth - 1,
            Stream.concat(leaves.stream(), Stream.of(variable, variable)).toList())
        + ")";
  }
}
