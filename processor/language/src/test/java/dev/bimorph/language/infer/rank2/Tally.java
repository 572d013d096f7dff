package dev.bimorph.language.infer.rank2;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Map;
import java.util.TreeMap;

/** Counts the kinds of term that a random test met, so that it cannot pass by meeting none. */
public final class Tally {
  private final Map<String, Integer> counts = new TreeMap<>();

  public void count(String kind, boolean met) {
    counts.merge(kind, met ? 1 : 0, Integer::sum);
  }

  public void assertEachAtLeast(int floor) {
    assertThat(counts).isNotEmpty();
    counts.forEach((kind, count) -> assertWithMessage("%s", kind).that(count).isAtLeast(floor));
  }
}
