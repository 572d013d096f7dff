package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bimorph.processor.running.Program.Definition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A part runs once for each different choice among Java's values that it needs, and no more.
 *
 * <p>A row has a term, the object that each conjunct gets, the value, and the effects. Among those,
 * {@code 7} is a call of {@code next 7}, and {@code f1(2)} a call of the object 1 for {@code f}
 * with the argument 2. Copies of one part have no order, so the effects may come in any.
 */
class ConjunctCountsTest {
  private static final String OF_PARAMETERS =
      """
      fun k -> let x = k (next 7) in (x 1, x true)                  | 00  | (1, true)        | 7 k0(1)
      fun k -> let x = k (next 7) in (x 1, x true)                  | 01  | (1, true)        | 7 k0(1) k1(1)
      fun k -> let x = k (next 7) in (x 1, (x true, x 2L))          | 000 | (1, (true, 2L))  | 7 k0(1)
      fun k -> let x = k (next 7) in (x 1, (x true, x 2L))          | 001 | (1, (true, 2L))  | 7 k0(1) k1(1)
      fun k -> let x = k (next 7) in (x 1, (x true, x 2L))          | 010 | (1, (true, 2L))  | 7 k0(1) k1(1)
      fun k -> let x = k (next 7) in (x 1, (x true, x 2L))          | 011 | (1, (true, 2L))  | 7 k0(1) k1(1)
      fun k -> let x = k (next 7) in (x 1, (x true, x 2L))          | 012 | (1, (true, 2L))  | 7 k0(1) k1(1) k2(1)
      fun k -> (fun x -> (x 1, x true)) (k (next 7))                | 00  | (1, true)        | 7 k0(1)
      fun k -> (fun x -> (x 1, x true)) (k (next 7))                | 01  | (1, true)        | 7 k0(1) k1(1)
      fun k -> let x = if next 7 > 0 then k 5 else fail "" in (x 1, x true) | 01 | (1, true) | 7 k0(5) k1(5)
      fun f -> let x = f (next 7) in (x, (x, x))                    | 010 | (1, (1, 1))      | 7 f0(1) f1(1)
      fun f -> let x = f (next 7) in let y = (next 8; x) in (y, y)  | 01  | (1, 1)           | 7 8 f0(1) f1(1)
      fun f -> let x = (f 2L; f) in (x 1, x true)                   | 012 | (1, true)        | f0(2L) f1(1) f2(true)
      fun f -> let g u = f (next 7) in (g 1, g true)                | 00  | (1, 2)           | 7 7 f0(1) f0(2)
      fun f -> let g u = f (next 7) in (g 1, g true)                | 01  | (1, 2)           | 7 7 f0(1) f1(2)
      """;

  private static final String OF_FREE_VARIABLES =
      """
      let x = (next 7; ?f) in (x 1, x true)                         | 00  | (1, true)        | 7 f0(1) f0(true)
      let x = (next 7; ?f) in (x 1, x true)                         | 01  | (1, true)        | 7 f0(1) f1(true)
      let x = ?f (next 7) in (x, x)                                 | 00  | (1, 1)           | 7 f0(1)
      let x = ?f (next 7) in (x, x)                                 | 01  | (1, 1)           | 7 f0(1) f1(1)
      let x = ?f (next 7) in (x, (x, x))                            | 010 | (1, (1, 1))      | 7 f0(1) f1(1)
      let x = ?f (next 7) in (x, (x, x))                            | 012 | (1, (1, 1))      | 7 f0(1) f1(1) f2(1)
      """;

  @TestFactory
  Stream<DynamicTest> intersection() {
    return rows("INTERSECTION", OF_PARAMETERS + OF_FREE_VARIABLES);
  }

  @TestFactory
  Stream<DynamicTest> intersectionMl() {
    return rows("INTERSECTION_ML", OF_PARAMETERS + OF_FREE_VARIABLES);
  }

  @TestFactory
  Stream<DynamicTest> mlPrime() {
    return rows("ML_PRIME", OF_FREE_VARIABLES);
  }

  private static Stream<DynamicTest> rows(String system, String table) {
    List<List<String>> rows =
        table.lines().map(line -> List.of(line.split(" *\\| *", -1))).toList();
    List<Compiled> compiled =
        Compiled.all("system = " + system, rows.stream().map(row -> program(row.get(0))).toList());
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> dynamicTest(rows.get(i).toString(), () -> check(rows.get(i), compiled.get(i))));
  }

  /** With {@code arity = 0}, {@code k} is a curried function and not a {@code BiFunction}. */
  private static Program program(String term) {
    return new Program(
        List.of(new Definition("MAIN", "arity = 0", term.replace("next", "Effects.next"))),
        term.startsWith("fun ") ? List.of(term.substring(4, 5)) : List.of());
  }

  private static void check(List<String> row, Compiled compiled) {
    String objectOfEach = row.get(1);
    assertWithMessage("the conjuncts in %s", compiled.typing())
        .that(compiled.conjuncts().values().stream().map(List::size).toList())
        .containsExactly(objectOfEach.length());
    EffectLog log = EffectLog.counting();
    Map<String, Object> objects = new HashMap<>();
    Run run =
        compiled.run(
            log,
            (name, i) ->
                objects.computeIfAbsent(
                    name + objectOfEach.charAt(i), label -> log.argument(name, label)));
    assertWithMessage("%s", row)
        .that(run.log())
        .containsExactlyElementsIn(row.get(3).split(" ", -1));
    assertThat(run.outcome()).isEqualTo(row.get(2));
  }
}
