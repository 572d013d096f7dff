package dev.bimorph.processor.choices;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.processor.testing.Build;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A choice is settled alike in every system, wherever its evidence stands. */
class EverySystemTest {
  private static final String RECORDS =
      """
      import java.math.*; import java.time.*;
      class Data {
        record Line(String sku, int qty, BigDecimal price, long id) {}
        record Order(String sku, List<Line> lines, LocalDate due) {}
        record Link(Link next, double weight) {}
        static final Line LINE = new Line("a", 2, new BigDecimal("1.50"), 7);
        static final Order ORDER = new Order("o", List.of(LINE, LINE), LocalDate.EPOCH);
        static Link link() { return new Link(new Link(new Link(null, 3), 2), 1); }
      """;

  /** A term, and how its value prints. */
  private static final List<List<String>> ROWS =
      """
      (fun x -> x * x) 1.5 # 2.25
      let square x = x * x in square (square 3L) # 81
      let f = fun x -> x + x in let g = fun y -> f (f y) in g LINE.price # 6.00
      let p = (fun x -> x + x, 1) in fst p 0.25 # 0.5
      case (fun x -> x - 1, 0) of (f, _) -> f LINE.id # 6
      (rec power x n = if n == 0 then x else x * power x (n - 1)) 0.5 2 # 0.125
      let rec a x n = if n < 1 then x else b (x + x) (n - 1) and b x n = a x n in a 1L 40 # 1099511627776
      sum (map (fun l -> l.price * BigDecimal.valueOf l.qty) ORDER.lines) # 6.00
      let name x = x.sku in name LINE ^ name (hd ORDER.lines) # aa
      (fun o -> let d = o.due in let s = o.sku in (d.plusDays s.length).toString) ORDER # 1970-01-02
      let a = link () in let b = a.next in let c = b.next in Math.sqrt (c.weight + 1) # 2.0
      (fun l -> {l with qty = l.qty + 1, id = l.qty}.id) LINE # 2
      (fun f -> f LINE.id) (fun n -> Math.abs (n - 9)) # 2
      String.format "%s %s" [LINE.sku, LINE.qty] # a 2
      get "a" (groupBy Line.sku ORDER.lines) == Some ORDER.lines # true
      try LINE.qty / 0 with ArithmeticException e -> e.getMessage.length # 9
      (ORDER.lines.stream.map (fun l -> l.id * 2)).toList # [14, 14]
      """
          .lines()
          .map(line -> List.of(line.split(" # ", -1)))
          .toList();

  @ParameterizedTest
  @EnumSource(TypeSystem.class)
  void eachRowHasItsValue(TypeSystem system) {
    String fields =
        IntStream.range(0, ROWS.size())
            .mapToObj(i -> Build.field("R" + i, ROWS.get(i).get(0)))
            .collect(joining());
    Build build =
        Build.of(
                RECORDS
                    + "@Typed(system = "
                    + system
                    + ", name = \"Rows\") interface Terms {"
                    + fields
                    + "}}")
            .clean();
    for (int i = 0; i < ROWS.size(); i++) {
      assertWithMessage("%s", ROWS.get(i).get(0))
          .that(build.call("Rows", "r" + i).toString())
          .isEqualTo(ROWS.get(i).get(1));
    }
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          INTERSECTION # fun l -> (l.sku, l.qty)                                  # Line -> string * int
          INTERSECTION # fun x -> (x * 1.5, x + x)                                # double -> double * double
          INTERSECTION # fun f (l : Line) -> (f (l.qty + 1), f (l.price * 2))     # (int -> a) & (BigDecimal -> b) -> Line -> a * b
          INTERSECTION # fun f (l : Line) -> f (l.qty + 1); f (l.price * 2); ()   # (int -> a) & (BigDecimal -> b) -> Line -> unit
          RANK2        # (fun f -> (f (LINE.qty + 1), f (LINE.price * 2))) (fun x -> x) # int * BigDecimal
          ML_PRIME     # ?rate * 1.5                                              # ?rate: double |- double
          MYCROFT      # rec f x n = if n < 1L then x else fst (f (x, x) (n - 1)) # a -> long -> a
          RANK1        # fun l -> (l.price * 2, fun y -> y)                       # Line -> BigDecimal * (forall a. a -> a)
          """)
  void aSystemKeepsItsOwnTypes(TypeSystem system, String term, String type) {
    Build build =
        Build.of(
            RECORDS
                + "@Typed(system = "
                + system
                + ") interface Terms {"
                + Build.field("X", term)
                + "}}");
    assertWithMessage("%s", build.errors())
        .that(build.outcomes())
        .containsExactly("Data.Terms.X", type);
  }

  /**
   * Each is known only from the one before. A quarter of the default budget leaves no room for
   * quadratic work.
   */
  @ParameterizedTest
  @EnumSource(names = {"BR", "RANK1", "RANK2", "INTERSECTION", "ML_PRIME"})
  void aChainOfTwoThousandSelectionsStaysWithinTheBudget(TypeSystem system) {
    int length = 2_000;
    String lets =
        IntStream.range(0, length)
            .mapToObj(i -> "let a" + (i + 1) + " = a" + i + ".next in ")
            .collect(joining());
    String functions =
        IntStream.range(0, length / 2)
            .mapToObj(i -> "let f" + i + " x = x.next in ")
            .collect(joining());
    String calls =
        IntStream.range(0, length / 2).mapToObj(i -> "f" + i + " (").collect(joining())
            + "a"
            + ")".repeat(length / 2);
    Build build =
        Build.with(
            List.of("-Abimorph.budget=" + Limits.DEFAULT_BUDGET / 4, "-Abimorph.generate=false"),
            List.of(),
            List.of(),
            RECORDS
                + "@Typed(system = "
                + system
                + ") interface Terms {"
                + Build.field("DOTS", "fun a -> a" + ".next".repeat(length) + ".weight * 2")
                + Build.field("LETS", "fun a0 -> " + lets + "a" + length + ".weight * 2")
                + Build.field("USES", "fun (a : Link) -> " + functions + "(" + calls + ").weight")
                + "}}");
    assertThat(build.outcomes().values())
        .containsExactly("Link -> double", "Link -> double", "Link -> double");
  }
}
