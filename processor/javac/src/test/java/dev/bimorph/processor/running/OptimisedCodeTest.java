package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the generated code must not do, where the benchmarks would show it only as time. */
class OptimisedCodeTest {
  /** The code of a definition, without the methods that only convert for Java . */
  private static String code(String field) {
    String text =
        Build.of(
                "record Line(int qty, long price) {}",
                "record Order(List<Line> lines) {}",
                "sealed interface Tree { record Leaf() implements Tree {} record Node(Tree left, Tree right) implements Tree {} }",
                "@Typed interface A {" + field + "}")
            .clean()
            .generated("TypedAImpl");
    return text.substring(
        text.indexOf("class TypedACode"),
        text.contains("class Convert") ? text.indexOf("class Convert") : text.length());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Term X = term(\"fun lines -> lines |> filter (fun l -> l.qty > 0) |> map (fun l -> l.price) |> sum\");",
        "Term X = lam(order -> order.get(Order::lines).filter(l -> l.get(Line::qty).gt(0)).map(Line::price).sum());"
      })
  void aPipelineWalksJavasListAndAddsPrimitives(String field) {
    String code = code(field);
    assertThat(code).contains("Walk.unchecked(");
    assertThat(code).contains("long total");
    assertThat(code).doesNotContainMatch("Boundary\\.list|Builder");
  }

  @Test
  void aStageThatStillLacksItsListBecomesALoopToo() {
    String field = Build.field("X", "fun groups -> map (sumOn (fun l -> l.price)) groups");
    assertThat(code(field)).contains("long total");
    Build build =
        Build.of("@Typed interface A {" + Build.field("X", "map (count (fun n -> n > 1))") + "}");
    assertThat(build.clean().call("TypedA", "x", List.of(List.of(1, 2, 3), List.of())))
        .isEqualTo(List.of(2, 0));
  }

  @Test
  void numbersAndCharactersGoRoundALoopUnboxed() {
    assertThat(
            code(
                Build.field(
                    "X",
                    "fun n -> (rec go i d c = if i == 0L then (d, c > 'a') else go (i - 1L) (d * 0.5) c) n 1.0 'a'")))
        .contains("(long i, double d, char c)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rec go (i, a, b) = if i == 0 then a + b else go (i - 1, b, a)",
        "fun a -> fst (a + 1, 2)",
        "fun a -> let (x, y, z) = (a, 1, 2) in x + y + z"
      })
  void aPairThatIsTakenApartAtOnceIsNotMade(String term) {
    assertThat(code(Build.field("X", term))).doesNotContain("new Pair");
  }

  @Test
  void armsShareTheirTests() {
    String code =
        code(
            Build.field(
                "X",
                "function Tree.Node Tree.Leaf Tree.Leaf -> 1 | Tree.Leaf -> 0 | Tree.Node Tree.Leaf _ -> 2 | Tree.Node _ _ -> 3"));
    assertThat(code.split("instanceof Tree.Node", -1)).hasLength(2);
    assertThat(code.split("\\.left\\(\\)", -1)).hasLength(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    let rec f (a, _) = a + 1 in f (1, 2)                                  # 2
    (rec go (k, _) = if k == 0 then 7 else go (k - 1, (k, k))) (3, ())    # 7
    (rec go (k, _, _) = if k == 0 then 7 else go (k - 1, 1, 2, 3)) (1, 2, 3) # 7
    (rec go p = match p with (0, n) -> n | _ -> 5) (0, 4)                 # 4
    """)
  void aTupleMayBeWiderOrNarrowerThanItsPattern(String term, int value) {
    assertThat(
            Build.of("@Typed interface A {" + Build.field("X", term) + "}")
                .clean()
                .call("TypedA", "x"))
        .isEqualTo(value);
  }
}
