package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.Pair;
import dev.bimorph.language.testing.Evaluator;
import dev.bimorph.processor.running.Program.Definition;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs in which copying a part for each conjunct would repeat, drop or multiply its work. The
 * work is counted by its effects, and a log that grows without measure ends the run.
 */
class SharedWorkTest {
  private static final Program FIBONACCI =
      Program.of(
          """
          fun f n ->
            let rec fib k = Effects.next 1;
              if k == 0 then (0, 1) else let p = fib (k - 1) in (snd p, fst p + snd p) in
            (f (fst (fib n)), f true)""",
          "f",
          "n");

  private static final Program UNZIP =
      Program.of(
          """
          rec unzip f xs = Effects.next 1; case xs of
            | [] -> ([], [])
            | p :: r -> let u = unzip f r in (f (fst p) :: fst u, f (snd p) :: snd u)""",
          "f",
          "xs");

  private static final Program DUPLICATE =
      definitions(
          "NEXT", "fun () -> Effects.next 1",
          "DUP", "fun f -> let x = f (NEXT ()) in (x, x)",
          "MAIN", "DUP (fun y -> y)");

  private static final Program PARTIAL =
      definitions(
          "D", "fun a -> let q = 10 / a in fun f -> (f q, f 2)",
          "MAIN", "let g = D 0 in 1");

  private static final Program LOCAL_GROUP =
      Program.of(
          """
          fun f ->
            let rec a = fst ((Effects.next 1, f 1), fun _ -> b)
                and b = fun u -> (fst a, f true) in
            (b 0, (b 0, a))""",
          "f");

  private static final Program GROUP_OF_FIELDS =
      definitions(
          "A", "fst (Effects.next 1, fun _ -> B (fun x -> x))",
          "B", "fun f -> (f A, f true)",
          "MAIN", "(B (fun x -> x), (B (fun x -> x), A))");

  private static final Program READ_TOO_EARLY =
      Program.of(
          """
          fun f ->
            let rec a = fst ((Effects.next 1, f 1), b 0)
                and b = fun u -> (fst a, f true) in
            (b 0, (b 0, a))""",
          "f");

  private static final Program FIELD_READ_TOO_EARLY =
      definitions(
          "A", "fst (Effects.next 1, B (fun x -> x))",
          "B", "fun f -> (f A, f true)",
          "MAIN", "A");

  private static final List<Program> PROGRAMS =
      List.of(
          FIBONACCI,
          UNZIP,
          DUPLICATE,
          PARTIAL,
          LOCAL_GROUP,
          GROUP_OF_FIELDS,
          READ_TOO_EARLY,
          FIELD_READ_TOO_EARLY);

  private static final List<Compiled> COMPILED = Compiled.all("system = INTERSECTION", PROGRAMS);

  private static final List<Pair<Integer, Boolean>> PAIRS =
      IntStream.range(0, 60).mapToObj(i -> new Pair<>(i, i % 2 == 0)).toList();

  @ParameterizedTest(name = "one object: {0}")
  @ValueSource(booleans = {true, false})
  void aLoopThatNeedsNoConjunctIsLinear(boolean oneObject) {
    Run run = run(FIBONACCI, oneObject);
    assertThat(run.outcome()).isEqualTo("(102334155, true)");
    assertThat(Collections.frequency(run.log(), "1")).isEqualTo(41);
  }

  @Test
  void aLoopOverOneValueForBothConjunctsIsLinear() {
    Run run = run(UNZIP, true);
    assertThat(run.outcome()).isEqualTo(unzipped());
    assertThat(Collections.frequency(run.log(), "1")).isEqualTo(61);
    assertThat(run.log()).hasSize(61 + 2 * 60);
  }

  /** Two conjuncts and two values leave four choices for each call. */
  @Test
  void aLoopOverTwoValuesIsLinear() {
    Run run = run(UNZIP, false);
    assertThat(run.outcome()).isEqualTo(unzipped());
    assertThat(Collections.frequency(run.log(), "1")).isAtMost(4 * 61);
  }

  @Test
  void aTermPassesOneValueForAllConjuncts() {
    assertThat(run(DUPLICATE, true)).isEqualTo(new Run("(1, 1)", List.of("1")));
  }

  @Test
  void aPartialApplicationDoesItsWork() {
    assertThat(run(PARTIAL, true).outcome()).isEqualTo("fails: ArithmeticException");
  }

  @ParameterizedTest(name = "one object: {0}")
  @ValueSource(booleans = {true, false})
  void aLocalGroupComputesItsValuesOnce(boolean oneObject) {
    Run run = run(LOCAL_GROUP, oneObject);
    assertWithMessage("%s", run).that(Collections.frequency(run.log(), "1")).isEqualTo(1);
    assertThat(run.outcome()).isEqualTo("((1, true), ((1, true), (1, 1)))");
  }

  @Test
  void aGroupOfFieldsComputesItsValuesOnce() {
    assertThat(run(GROUP_OF_FIELDS, true))
        .isEqualTo(new Run("((1, true), ((1, true), 1))", List.of("1")));
  }

  @ParameterizedTest(name = "one object: {0}")
  @ValueSource(booleans = {true, false})
  void aValueOfAGroupThatIsReadTooEarlyFails(boolean oneObject) {
    Run run = run(READ_TOO_EARLY, oneObject);
    assertThat(run.outcome()).isEqualTo("fails: a was read before it had a value");
    assertThat(Collections.frequency(run.log(), "1")).isEqualTo(1);
  }

  @Test
  void aFieldThatIsReadTooEarlyFails() {
    Run run = run(FIELD_READ_TOO_EARLY, true);
    assertThat(run.outcome()).endsWith("was read before it had a value");
    assertThat(run.log()).containsExactly("1");
  }

  private static String unzipped() {
    return Evaluator.show(
        new Pair<>(
            PAIRS.stream().map(Pair::first).toList(), PAIRS.stream().map(Pair::second).toList()));
  }

  private static Run run(Program program, boolean oneObject) {
    EffectLog log = EffectLog.counting();
    Map<String, Object> objects = new HashMap<>(Map.of("n", 40, "xs", PAIRS));
    return COMPILED
        .get(PROGRAMS.indexOf(program))
        .run(
            log,
            (name, i) ->
                objects.computeIfAbsent(
                    name.equals("f") && !oneObject ? name + i : name,
                    key -> log.argument(name, name)));
  }

  private static Program definitions(String... namesAndTerms) {
    return new Program(
        IntStream.range(0, namesAndTerms.length / 2)
            .mapToObj(i -> new Definition(namesAndTerms[2 * i], namesAndTerms[2 * i + 1]))
            .toList(),
        List.of());
  }
}
