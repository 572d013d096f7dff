package dev.bimorph.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypedPrelude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PersistentCollectionsTest {
  private static final TypedPrelude PRELUDE = TypedPrelude.INSTANCE;

  /**
   * Each step changes some earlier version, and every version must stay as it was. "Aa" and "BB"
   * collide.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void mapsAndSetsBehaveLikeCopiesOfLinkedOnes(long seed) {
    Random random = new Random(seed);
    Map<String, Integer> fromJava = new LinkedHashMap<>(Map.of("Aa", 0));
    List<Map<String, Integer>> maps = new ArrayList<>(List.of(PRELUDE.emptyMap(), fromJava));
    List<Set<String>> sets = new ArrayList<>(List.of(PRELUDE.emptySet(), fromJava.keySet()));
    List<Map<String, Integer>> models = new ArrayList<>(List.of(Map.of(), Map.of("Aa", 0)));
    for (int step = 0; step < 2_000; step++) {
      int from = Math.max(0, maps.size() - 1 - random.nextInt(5));
      String key =
          (random.nextBoolean() ? "Aa" : "BB") + (random.nextInt(8) == 0 ? "" : random.nextInt(30));
      Map<String, Integer> model = new LinkedHashMap<>(models.get(from));
      assertThat(PRELUDE.get(key, maps.get(from))).isEqualTo(Optional.ofNullable(model.get(key)));
      assertThat(PRELUDE.member(key, sets.get(from))).isEqualTo(model.containsKey(key));
      int operation = random.nextInt(10);
      if (operation < 6) {
        model.put(key, step);
        maps.add(PRELUDE.put(key, step, maps.get(from)));
        sets.add(PRELUDE.insert(key, sets.get(from)));
      } else if (operation < 9) {
        model.remove(key);
        maps.add(PRELUDE.remove(key, maps.get(from)));
        sets.add(PRELUDE.delete(key, sets.get(from)));
      } else {
        maps.add(PRELUDE.toMap(PRELUDE.entries(maps.get(from))));
        sets.add(PRELUDE.toSet(PRELUDE.elements(sets.get(from))));
      }
      models.add(model);
    }
    for (int i = 0; i < models.size(); i++) {
      assertThat(maps.get(i)).containsExactlyEntriesIn(models.get(i)).inOrder();
      assertThat(maps.get(i).hashCode()).isEqualTo(models.get(i).hashCode());
      assertThat(PRELUDE.values(maps.get(i)))
          .containsExactlyElementsIn(models.get(i).values())
          .inOrder();
      assertThat(sets.get(i)).containsExactlyElementsIn(models.get(i).keySet()).inOrder();
    }
  }

  @Test
  void nobodyCanModifyThem() {
    for (Map<Integer, List<Integer>> map :
        List.of(
            PRELUDE.groupBy(n -> n % 2, List.of(1, 2, 3)),
            PRELUDE.put(1, List.of(1), PRELUDE.<Integer, List<Integer>>emptyMap()))) {
      assertThrows(UnsupportedOperationException.class, () -> map.put(5, List.of()));
      assertThrows(UnsupportedOperationException.class, () -> map.keySet().clear());
      assertThrows(
          UnsupportedOperationException.class,
          () -> map.entrySet().iterator().next().setValue(List.of()));
      assertThrows(UnsupportedOperationException.class, () -> map.get(1).add(0));
    }
    assertThrows(UnsupportedOperationException.class, () -> PRELUDE.toSet(List.of(1)).remove(1));
  }

  @Test
  void groupsKeepTheOrderOfTheList() {
    assertThat(PRELUDE.groupBy(String::length, List.of("bb", "a", "cc")).toString())
        .isEqualTo("{2=[bb, cc], 1=[a]}");
    assertThat(PRELUDE.distinct(List.of(3, 1, 3, 2, 1))).containsExactly(3, 1, 2).inOrder();
  }
}
