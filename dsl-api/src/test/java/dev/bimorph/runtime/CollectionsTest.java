package dev.bimorph.runtime;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.TypedPrelude;
import dev.bimorph.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The prelude's lists, maps and sets as Java sees them. */
class CollectionsTest {
  private static final TypedPrelude PRELUDE = TypedPrelude.INSTANCE;
  private static final int MILLION = 1_000_000;

  private static Object readBack(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static Map<String, Integer> caseBlind() {
    Map<String, Integer> map = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    map.putAll(Map.of("Accept", 1, "Host", 2));
    return map;
  }

  @Test
  void theyAreSerialisable() throws IOException, ClassNotFoundException {
    List<Object> values =
        List.of(
            PRELUDE.range(0, 100_000),
            PRELUDE.range(0, 0),
            PRELUDE.put("k", 1, Map.of()),
            PRELUDE.insert(1, Set.of(2)),
            PRELUDE.groupBy(n -> n % 2, List.of(1, 2, 3)),
            new Pair<>(new Either.Left<>(Unit.UNIT), new Either.Right<>(1)));

    assertThat(readBack(values).equals(values)).isTrue();
    assertThat(((Map<?, ?>) readBack(PRELUDE.put("b", 3, caseBlind()))).get("HOST")).isEqualTo(2);
  }

  @Test
  void aSortedMapKeepsItsComparatorAndItsKeys() {
    Map<String, Integer> updated = PRELUDE.update("accept", old -> old.orElse(0) + 10, caseBlind());

    assertThat(updated.toString()).isEqualTo("{Accept=11, Host=2}");
    assertThat(PRELUDE.put("b", 3, PRELUDE.remove("HOST", updated)).toString())
        .isEqualTo("{Accept=11, b=3}");
    assertThat(PRELUDE.mapValues(n -> -n, caseBlind()).get("host")).isEqualTo(-2);
  }

  @Test
  void aSortedSetKeepsItsComparator() {
    Set<Integer> falling = new TreeSet<>(Comparator.reverseOrder());
    falling.addAll(List.of(1, 3));

    for (Set<Integer> made :
        List.of(
            PRELUDE.union(falling, Set.of(1)),
            PRELUDE.intersect(falling, Set.of(1, 3)),
            PRELUDE.difference(falling, Set.of(9)),
            PRELUDE.delete(9, falling))) {
      assertThat(PRELUDE.insert(2, made)).containsExactly(3, 2, 1).inOrder();
    }
  }

  @Test
  void aResultSharesNothingThatTheCallerCanChange() {
    Set<Integer> set = new HashSet<>(Set.of(1));
    List<Integer> list = new ArrayList<>(List.of(1));
    List<Collection<Integer>> results =
        List.of(
            PRELUDE.union(set, Set.of()),
            PRELUDE.delete(9, set),
            PRELUDE.append(List.of(), list),
            PRELUDE.drop(0, list));
    set.add(2);
    list.add(2);

    results.forEach(result -> assertThat(result).containsExactly(1));
  }

  @Test
  void streamsAreToldThatTheOrderMatters() {
    Map<String, Integer> map = PRELUDE.put("k", 1, Map.of());

    for (Collection<?> each :
        List.of(
            PRELUDE.range(0, 3),
            PRELUDE.toSet(List.of(1)),
            map.keySet(),
            map.values(),
            map.entrySet())) {
      assertThat(each.spliterator().hasCharacteristics(Spliterator.ORDERED)).isTrue();
    }
  }

  @Test
  void everyListFunctionTakesAMillionElements() {
    List<Integer> xs = PRELUDE.range(0, MILLION);
    List<Integer> expected = IntStream.range(0, MILLION).boxed().toList();
    assertThat(xs.equals(expected) && xs.hashCode() == expected.hashCode()).isTrue();
    assertThat(
            PRELUDE.length(
                PRELUDE.append(PRELUDE.map(x -> x + 1, xs), PRELUDE.filter(x -> x % 2 == 0, xs))))
        .isEqualTo(MILLION * 3 / 2);
    assertThat(PRELUDE.<Integer, Long>foldRight((x, sum) -> sum + x, 0L, xs))
        .isEqualTo(499_999_500_000L);
    assertThat(PRELUDE.sortBy(Integer::compare, PRELUDE.reverse(xs)).equals(expected)).isTrue();
    assertThat(PRELUDE.unzip(PRELUDE.zip(xs, xs)).second().equals(expected)).isTrue();
    assertThat(PRELUDE.concat(PRELUDE.map(x -> List.of(x), xs)).equals(expected)).isTrue();
    assertThat(
            PRELUDE.all(x -> x >= 0, xs)
                && !PRELUDE.any(x -> x < 0, xs)
                && PRELUDE.contains(MILLION - 1, xs))
        .isTrue();
    assertThat(PRELUDE.last(PRELUDE.takeWhile(x -> true, PRELUDE.take(MILLION, xs))))
        .isEqualTo(PRELUDE.nth(MILLION - 1, xs));
    assertThat(PRELUDE.partition(x -> x < 2, xs).first()).containsExactly(0, 1).inOrder();
    assertThat(PRELUDE.sum(PRELUDE.replicate(MILLION, 2))).isEqualTo(2 * MILLION);
  }
}
