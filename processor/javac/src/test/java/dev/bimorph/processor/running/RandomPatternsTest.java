package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.TypeSystem;
import dev.bimorph.processor.testing.Build;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Or- and as-patterns against the plain meaning of each, on every value of a small type. */
class RandomPatternsTest {
  /** The values are those of {@code (bool + bool) * (bool * (bool + bool))}. */
  private static final List<Object> BOOLS = List.of(false, true);

  private static final List<Object> SUMS =
      BOOLS.stream()
          .<Object>flatMap(b -> Stream.of(new Either.Left<>(b), new Either.Right<>(b)))
          .toList();
  private static final List<Object> VALUES = pairs(SUMS, pairs(BOOLS, SUMS));

  /**
   * A pattern's text, and what it makes of a value: nothing, or else the values bound to {@code x}.
   */
  private record Sample(String text, Function<Object, Optional<List<Object>>> match) {}

  private final Random random = new Random(Long.getLong("bimorph.seed", 2026));

  private static List<Object> pairs(List<Object> firsts, List<Object> seconds) {
    return firsts.stream()
        .<Object>flatMap(a -> seconds.stream().map(b -> new Pair<>(a, b)))
        .toList();
  }

  /** A pattern for the type of {@code like}, which binds {@code x} once or not at all. */
  private Sample pattern(Object like, boolean binds, int depth) {
    if (depth > 0 && random.nextInt(3) == 0) {
      Sample a = pattern(like, binds, depth - 1);
      Sample b = pattern(like, binds, depth - 1);
      return new Sample(
          "(" + a.text + " | " + b.text + ")", v -> a.match.apply(v).or(() -> b.match.apply(v)));
    } else if (!binds && random.nextInt(3) > 0) {
      return new Sample("_", v -> Optional.of(List.of()));
    } else if (like instanceof Boolean && binds) {
      Sample inner = pattern(like, false, depth);
      return new Sample(
          "(" + inner.text + " as x)", v -> inner.match.apply(v).map(none -> List.of(v)));
    } else if (like instanceof Pair<?, ?> pair) {
      boolean inFirst = random.nextBoolean();
      Sample a = pattern(pair.first(), binds && inFirst, depth);
      Sample b = pattern(pair.second(), binds && !inFirst, depth);
      return new Sample(
          "(" + a.text + ", " + b.text + ")",
          v ->
              a.match
                  .apply(((Pair<?, ?>) v).first())
                  .flatMap(
                      x -> b.match.apply(((Pair<?, ?>) v).second()).map(y -> inFirst ? x : y)));
    }
    boolean side = random.nextBoolean();
    if (like instanceof Boolean) {
      return new Sample("" + side, v -> v.equals(side) ? Optional.of(List.of()) : Optional.empty());
    }
    Sample inner = pattern(true, binds, depth);
    return new Sample(
        "(" + (side ? "inl " : "inr ") + inner.text + ")",
        v ->
            side && v instanceof Either.Left<?, ?> left
                ? inner.match.apply(left.value())
                : !side && v instanceof Either.Right<?, ?> right
                    ? inner.match.apply(right.value())
                    : Optional.empty());
  }

  private static Optional<Pair<Integer, Object>> firstMatch(List<Sample> arms, Object value) {
    return IntStream.range(0, arms.size())
        .boxed()
        .flatMap(i -> arms.get(i).match.apply(value).map(x -> new Pair<>(i, x.get(0))).stream())
        .findFirst();
  }

  @ParameterizedTest
  @EnumSource(names = {"BR", "RANK1", "RANK2", "INTERSECTION"})
  void aMatchIsRefusedJustIfItMissesAValueAndOtherwiseTakesTheFirstArmThatFits(TypeSystem system) {
    StringBuilder all = new StringBuilder();
    StringBuilder covering = new StringBuilder();
    Map<String, List<Sample>> matches = new TreeMap<>();
    Set<String> incomplete = new TreeSet<>();
    for (int i = 0; i < 120; i++) {
      List<Sample> arms =
          Stream.generate(() -> pattern(VALUES.get(0), true, 2))
              .limit(2 + random.nextInt(5))
              .toList();
      String text =
          IntStream.range(0, arms.size())
              .mapToObj(arm -> arms.get(arm).text + " -> (" + arm + ", x)")
              .collect(Collectors.joining(" | "));
      String field =
          Build.field(
              "M" + i, "fun (v : (bool + bool) * bool * (bool + bool)) -> match v with " + text);
      all.append(field);
      if (VALUES.stream().allMatch(value -> firstMatch(arms, value).isPresent())) {
        covering.append(field);
        matches.put("m" + i, arms);
      } else {
        incomplete.add("A.M" + i);
      }
    }
    String head = "@Typed(system = " + system + ") interface A {";
    Map<String, String> outcomes = new HashMap<>(Build.of(head + all + "}").outcomes());
    outcomes.values().removeIf(outcome -> !outcome.equals("Match"));
    assertThat(outcomes.keySet()).containsExactlyElementsIn(incomplete);
    assertThat(Math.min(matches.size(), incomplete.size())).isAtLeast(20);
    Build build = Build.of(head + covering + "}");
    matches.forEach(
        (method, arms) ->
            VALUES.forEach(
                value ->
                    assertWithMessage("%s on %s", arms, value)
                        .that(build.call("TypedA", method, value))
                        .isEqualTo(firstMatch(arms, value).orElseThrow())));
  }

  /** Written out, this pattern would be a million arms. */
  @Test
  void alternativesAreNotMultipliedOut() {
    String pattern =
        IntStream.range(0, 20)
            .mapToObj(i -> "(inl x" + i + " | inr x" + i + ")")
            .collect(Collectors.joining(", ", "[", "]"));
    Build build =
        Build.of(
                "@Typed interface A {"
                    + Build.field(
                        "X", "function " + pattern + " -> (7654321 : int) + x0 + x19 | _ -> 0")
                    + "}")
            .clean();
    String code = build.generated("TypedAImpl");
    assertThat(code.split("7654321", -1)).hasLength(2);
    assertThat(code.length()).isLessThan(50_000);
    assertThat(
            build.call(
                "TypedA",
                "x",
                IntStream.range(0, 20)
                    .mapToObj(i -> i % 3 == 0 ? new Either.Left<>(i) : new Either.Right<>(i))
                    .toList()))
        .isEqualTo(7654340);
  }
}
