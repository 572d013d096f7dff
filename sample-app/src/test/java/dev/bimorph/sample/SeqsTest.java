package dev.bimorph.sample;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.EvaluationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SeqsTest {
  private static final TypedSeqs SEQS = TypedSeqs.INSTANCE;

  @Test
  void agreesWithArrayListOnRandomOperations() {
    Random random = new Random(1998);
    List<Integer> expected = new ArrayList<>(List.of(0));
    Seq<Integer> seq = SEQS.cons(0, SEQS.empty());
    for (int step = 0; step < 5_000; step++) {
      int index = random.nextInt(expected.size());
      int value = random.nextInt();
      if (random.nextBoolean()) {
        expected.add(0, value);
        seq = SEQS.cons(value, seq);
      } else {
        expected.set(index, expected.get(index) ^ value);
        seq = SEQS.update(old -> old ^ value, index, seq);
      }
      assertThat(SEQS.size(seq)).isEqualTo(expected.size());
      assertThat(SEQS.lookup(index, seq)).isEqualTo(expected.get(index));
    }
    assertThat(SEQS.first(Integer.MAX_VALUE, seq)).isEqualTo(expected);
  }

  @Test
  void anIndexPastTheEndFails() {
    Seq<String> one = SEQS.cons("a", SEQS.empty());
    EvaluationException failure =
        assertThrows(EvaluationException.class, () -> SEQS.lookup(1, one));
    assertThat(failure).hasMessageThat().contains("Seqs.LOOKUP: no such index");
  }
}
