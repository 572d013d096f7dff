package dev.bimorph.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsListTest {
  private static ConsList range(int size) {
    return ConsList.literal(IntStream.range(0, size).boxed().toArray());
  }

  /** Lists that share their tails also share the landmarks on them. */
  @Test
  void sizeAndGetAgreeWithAnArrayListWhateverIsShared() {
    Random random = new Random(1);
    List<ConsList> lists = new ArrayList<>(List.of(range(300)));
    for (int round = 0; round < 3_000; round++) {
      ConsList list = lists.get(random.nextInt(lists.size()));
      List<Object> expected = new ArrayList<>();
      list.forEach(expected::add);
      assertThat(list.size()).isEqualTo(expected.size());
      for (int i = 0; i < 5 && !list.isEmpty(); i++) {
        int index = random.nextInt(expected.size());
        assertThat(list.get(index)).isEqualTo(expected.get(index));
      }
      assertThrows(IndexOutOfBoundsException.class, () -> list.get(expected.size()));
      ConsList next = list.drop(random.nextInt(40));
      for (int i = random.nextInt(50); i > 0; i--) {
        next = ConsList.cons(random.nextInt(), next);
      }
      lists.add(next);
    }
  }

  @Test
  void itKeepsTheContractOfList() {
    List<Object> plain = IntStream.range(0, 100).boxed().collect(Collectors.toList());
    ConsList list = range(100);

    assertThat(list.equals(plain) && plain.equals(list) && list.hashCode() == plain.hashCode())
        .isTrue();
    assertThat(list.subList(40, 43)).containsExactly(40, 41, 42).inOrder();
    assertThat(list.lastIndexOf(70)).isEqualTo(70);
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(-1));
    assertThrows(UnsupportedOperationException.class, () -> list.sort(null));
  }

  /** Jackson would call one without parameters, and then never find the end of that list. */
  @Test
  void noConstructorMakesAnotherEmptyListUnasked() {
    assertThrows(NoSuchMethodException.class, () -> ConsList.class.getDeclaredConstructor());
  }
}
