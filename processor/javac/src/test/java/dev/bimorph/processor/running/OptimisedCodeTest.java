package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
        "Term X = lam(order -> order.get(Order::lines).filter(l -> l.get(Line::qty).gt(0)).map(Line::price).sum());",
        "Term X = term(\"fun orders -> orders |> flatMap (fun (o : Order) -> o.lines) |> sumOn (fun l -> l.price)\");"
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    range 0 Integer.MAX_VALUE |> filter (fun n -> n % 7 == 3) |> map (fun n -> n * 2) |> take 3 # [6, 20, 34]
    range 0 Integer.MAX_VALUE |> take 3                                                       # [0, 1, 2]
    """)
  void takeEndsItsLoopOnceItHasEnough(String term, String value) {
    assertThat(
            Build.of("@Typed interface A {" + Build.field("X", term) + "}")
                .clean()
                .call("TypedA", "x")
                .toString())
        .isEqualTo(value);
  }

  @Test
  void aLoopFindsANullThatItDoesNotRead() {
    Build build =
        Build.of(
            """
            @Typed interface A {
              static List<String> names() { return new ArrayList<>(Arrays.asList("a", null)); }
              Term IGNORED = term("fun () -> A.names () |> map (fun _ -> 1) |> sum");
              Term NESTED = term("fun () -> A.names () |> flatMap (fun s -> [Objects.isNull s]) |> length");
              Term IN_PLACE = term("fun (names : string list) -> (take 1 [1], length names)");

              static String failureOf(Runnable term) {
                try { term.run(); return "none"; } catch (NullPointerException e) { return e.getMessage(); }
              }

              static List<String> run() {
                TypedA a = TypedA.INSTANCE;
                return List.of(failureOf(() -> a.ignored(Unit.UNIT)), failureOf(() -> a.nested(Unit.UNIT)), failureOf(() -> a.inPlace(names())));
              }
            }""");
    String named = "null in a list from A.names";
    assertThat(build.clean().call("A", "run")).isEqualTo(List.of(named, named, "none"));
  }

  @Test
  void aGenericStageIsCalledDirectly() {
    String code =
        code(
            Build.field("SQUARE", "fun x -> x * x")
                + Build.field("X", "sum (map SQUARE [1L, 2L])"));
    assertThat(code).contains("(long) SQUARE$general(Division.LONG, x, ");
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
    String atItsDefaults = code(Build.field("X", term)).split("X\\$general", -1)[0];
    assertThat(atItsDefaults).doesNotContain("new Pair");
  }

  @Test
  void aPartialApplicationIsAMethodAndItsStagesOneLoop() {
    String code =
        code(
            Build.field("ADD", "fun f n x -> f n + x")
                + Build.field("ONE_MORE", "ADD abs 1")
                + Build.field("TOTAL", "compose sum (map ONE_MORE)"));
    assertThat(code).doesNotContainMatch("Lazy|_lazy|COMPOSE");
    assertThat(code).contains("int total");
  }

  @Test
  void aPartialApplicationKeepsItsWorkAndItsClosures() {
    Build build =
        Build.of(
            """
            @Typed interface A {
              List<Object> SEEN = new ArrayList<>();
              static int note(Object seen) { SEEN.add(seen); return 1; }
              static int listen(IntUnaryOperator listener) { return note(listener); }
              Term EARLY = term("fun a -> let n = A.note a in fun b -> n + b");
              Term ADD = term("fun a b -> a + b");
              Term LISTEN = term("fun (f : int -> int) n -> A.listen f + n");
              Term WORKS_FIRST = term("EARLY 7");
              Term COMPUTES_ITS_ARGUMENT = term("ADD (A.note 8)");
              Term HOLDS_A_CLOSURE = term("LISTEN (ADD 1)");

              static List<Object> run() {
                TypedA a = TypedA.INSTANCE;
                for (int i = 0; i < 2; i++) {
                  a.worksFirst(i);
                  a.computesItsArgument(i);
                  a.holdsAClosure(i);
                }
                return List.of(SEEN.size(), SEEN.get(0), SEEN.get(1), SEEN.get(2).equals(SEEN.get(3)));
              }
            }""");
    assertThat(build.clean().call("A", "run")).isEqualTo(List.of(4, 7, 8, true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text ^ n.toString ^ \",\"",
        "$\"{text}{n},\"",
        "if n > 3 then text ^ n.toString ^ \",\" else text",
        "match n % 3 with 0 -> text | _ -> let m = n + 1 in $\"{text}{n},{m}\""
      })
  void textThatOnlyGrowsIsNotCopied(String longer) {
    String loop = "rec go text (n : int) = if n == 0 then text else go (" + longer + ") (n - 1)";
    assertThat(code(Build.field("X", loop))).contains("text.append(n).append(\",\")");
  }

  @Test
  void textIsTheSameWhereverALoopReadsIt() {
    Map<String, String> loops = new LinkedHashMap<>();
    loops.put("if n == 0 then t ^ u else go (t ^ n.toString) (u ^ \"-\") (n - 1)", "a321b---");
    loops.put("if n == 0 then t ^ u else go (t ^ t) u (n - 1)", "aaaaaaaab");
    loops.put("if n == 0 then u else go (t ^ \"x\") t (n - 1)", "axx");
    loops.put("if n == 0 then t else go (n.toString ^ t) u (n - 1)", "123a");
    loops.put("if t.length > 2 then t else go (t ^ u) u n", "abb");
    loops.put("if n == 0 then t else go (t ^ go u u 0) u (n - 1)", "abbb");
    loops.put("if n == 0 then (fun s -> t ^ s) u else go (t ^ 'c'.toString) u (n - 1)", "acccb");
    loops.put("let f () = t in if n == 0 then f () else go (t ^ u) (f ()) (n - 1)", "abaab");
    loops.put(
        "match n with 0 -> t | 2 when t == \"a!\" -> t ^ u | _ -> go (t ^ \"!\") u (n - 1)", "a!b");
    loops.put(
        "try (6 / n).toString ^ fail u with Exception _ -> if n == 0 then t else go (t ^ u) u (n - 1)",
        "abbb");
    loops.put(
        "if n == 0 then t else if n == 2 then go u u 1 else go (t ^ (n * 0.5).toString) u (n - 1)",
        "b0.5");
    loops.put("if n == 0 then t else go $\"{t}{n}{u}{[n]}\" u (n - 1)", "a3b[3]2b[2]1b[1]");
    loops.put(
        "if n == 0 then t else go ((if n == 2 then t else t ^ u) ^ \".\") u (n - 1)", "ab..b.");
    loops.put("if n == 0 then t else go (if t == \"a\" then t ^ u else t) u (n - 1)", "ab");
    loops.put("if n == 0 then t else go (if n == 2 then u else t ^ u) u (n - 1)", "bb");
    loops.put("if n == 0 then t else go (t ^ (if n == 2 then t else u)) u (n - 1)", "ababb");
    loops.put(
        "if n == 0 then t else go (match [n] with [3] -> t | [m] when m > 1 -> t ^ u | _ -> let v = u ^ u in t ^ v) u (n - 1)",
        "abbb");
    loops.put(
        "if n == 0 then t else go (try t ^ u ^ (2 / (n - 2)).toString with Exception _ -> t) u (n - 1)",
        "ab2b-2");
    String all =
        loops.keySet().stream()
            .map(
                body -> "(rec go (t : string) (u : string) (n : int) = " + body + ") \"a\" \"b\" 3")
            .collect(Collectors.joining(", ", "[", "]"));
    assertThat(
            Build.of("@Typed interface A {" + Build.field("X", all) + "}")
                .clean()
                .call("TypedA", "x"))
        .isEqualTo(List.copyOf(loops.values()));
  }

  @Test
  void aNullInATextIsWrittenOut() {
    Build build =
        Build.of(
            "@Typed interface A { static String none() { return null; }"
                + Build.field(
                    "X",
                    "(rec go text (n : int) = if n == 0 then $\"{text}.\" else go $\"{text}{n}\" (n - 1)) (A.none ()) 2")
                + "}");
    assertThat(build.clean().call("TypedA", "x")).isEqualTo("null21.");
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
