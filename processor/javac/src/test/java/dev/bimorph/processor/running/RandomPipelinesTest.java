package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.testing.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds fused pipelines to the same calls made one after the other: their values, their effects in
 * order, and which failure they throw. The prelude under other names is not fused.
 */
class RandomPipelinesTest {
  private static final int PIPELINES = 120;
  private static final List<String> FUNCTIONS =
      List.of(
          "map",
          "filter",
          "foldLeft",
          "sum",
          "sumOn",
          "count",
          "length",
          "any",
          "all",
          "range",
          "flatMap",
          "take",
          "groupBy");
  private static final List<String> NUMBERS =
      List.of(
          "x + 1",
          "x * 2 % 7",
          "12 / (x - 2)",
          "if x == 4 then fail \"four\" else x",
          "Integer.parseInt (if x == 1 then \"one\" else \"5\")",
          "Log.note x",
          "Log.spoil x",
          "HALF x",
          "id Log.note x",
          "nth 0 [Log.note] x",
          "foldLeft (fun y f -> f y) x [Log.note]",
          "max x 3",
          "x + sum (map (fun y -> y / x) [1, 2])");

  private static final String SUPPORT =
      """
      class Log {
        static final List<Integer> seen = new ArrayList<>();
        static List<Integer> walked;
        static int note(int x) { seen.add(x); return x; }
        static int spoil(int x) { if (walked instanceof ArrayList) { walked.add(0, 9); } return x; }
        static List<String> run(BiFunction<List<Integer>, Box, Object> pipeline) {
          List<String> outcomes = new ArrayList<>();
          for (List<Integer> items : List.<List<Integer>>of(new ArrayList<>(List.of(5, 4, 3, 2, 1, 0)), new ArrayList<>(List.of(3, 5, 7)), List.of(1, 2, 4), List.of(), new LinkedList<>(List.of(6, 3)), new ArrayList<>(Arrays.asList(2, 4, null)), TypedPrelude.INSTANCE.range(3, 7))) {
            seen.clear();
            walked = items;
            try { outcomes.add(pipeline.apply(items, new Box(items)) + " after " + seen); }
            catch (RuntimeException failure) { outcomes.add(failure.toString().replaceAll("(Fused|Staged)\\\\S*", "") + " after " + seen); }
          }
          return outcomes;
        }
      }
      """;

  private static String number(Random random) {
    return NUMBERS.get(random.nextInt(NUMBERS.size()));
  }

  private static String pipeline(Random random) {
    List<String> stages = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      stages.add(
          switch (random.nextInt(7)) {
            case 0 -> "flatMap (fun x -> [x, " + number(random) + "])";
            case 1 -> "flatMap (fun x -> let y = " + number(random) + " in box.items)";
            case 2, 3 -> "filter (fun x -> (" + number(random) + ") > 2)";
            default -> "map (fun x -> " + number(random) + ")";
          });
    }
    stages.add(
        List.of(
                "sum",
                "length",
                "map HALF",
                "take " + random.nextInt(4),
                "groupBy (fun x -> " + number(random) + ")",
                "sumOn (fun x -> " + number(random) + ")",
                "count (fun x -> (" + number(random) + ") > 2)",
                "any (fun x -> (" + number(random) + ") > 4)",
                "all (fun x -> (" + number(random) + ") > 3)",
                "foldLeft (fun t x -> t * 3 + ("
                    + number(random)
                    + ")) "
                    + (random.nextBoolean() ? "1" : "(Log.note 8)"))
            .get(random.nextInt(10)));
    if (stages.get(0).matches("length|take .")) {
      // By themselves these read only what they need of a Java list, and so may find no null.
      stages.add(0, "map (fun x -> x)");
    }
    String term = List.of("xs", "box.items", "range 0 5", "tl (0 :: xs)").get(random.nextInt(4));
    for (String stage : stages) {
      term = random.nextBoolean() ? "(" + term + ") |> " + stage : stage + " (" + term + ")";
    }
    return "fun (box : Box) (xs : int list) -> " + term;
  }

  private static String source(String name, TypeSystem system, List<String> terms, String aliases) {
    return "@Typed(system = "
        + system
        + ") interface "
        + name
        + " {"
        + aliases
        + Build.field("HALF", "fun x -> 10 / x")
        + IntStream.range(0, terms.size())
            .mapToObj(i -> Build.field("P" + i, terms.get(i)))
            .collect(Collectors.joining("\n"))
        + "}";
  }

  @ParameterizedTest
  @EnumSource(names = {"BR", "ITERATED", "INTERSECTION", "RANK1", "RANK2"})
  void fusingChangesNothing(TypeSystem system) {
    Random random = new Random(system.name().hashCode());
    List<String> terms =
        Stream.generate(() -> pipeline(random))
            .limit(system == TypeSystem.BR ? PIPELINES : PIPELINES / 4)
            .toList();
    String aliases =
        FUNCTIONS.stream()
            .map(name -> Build.field("own_" + name, name))
            .collect(Collectors.joining());
    List<String> staged =
        terms.stream()
            .map(term -> term.replaceAll("\\b(" + String.join("|", FUNCTIONS) + ")\\b", "own_$1"))
            .toList();
    String calls =
        IntStream.range(0, terms.size())
            .mapToObj(i -> "Log.run((xs, box) -> TypedNAME.INSTANCE.p" + i + "(box, xs))")
            .collect(Collectors.joining(", ", "List.of(", ")"));
    Build build =
        Build.of(
                "record Box(List<Integer> items) {}",
                SUPPORT,
                source("Fused", system, terms, ""),
                source("Staged", system, staged, aliases),
                "class Use { static Object fused() { return "
                    + calls.replace("NAME", "Fused")
                    + "; } static Object staged() { return "
                    + calls.replace("NAME", "Staged")
                    + "; } }")
            .clean();
    List<?> fused = (List<?>) build.call("Use", "fused");
    List<?> expected = (List<?>) build.call("Use", "staged");
    for (int i = 0; i < terms.size(); i++) {
      assertWithMessage("%s", terms.get(i)).that(fused.get(i)).isEqualTo(expected.get(i));
    }
    assertThat(build.generated("TypedFusedImpl")).contains("_loop(");
    assertThat(build.generated("TypedStagedImpl")).doesNotContain("_loop(");
  }
}
