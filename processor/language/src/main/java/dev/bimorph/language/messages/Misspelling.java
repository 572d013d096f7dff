package dev.bimorph.language.messages;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant for. */
public final class Misspelling {
  private Misspelling() {}

  /** A sentence that offers the nearest candidate, or none if none is near. */
  static List<String> advice(String written, Collection<String> candidates) {
    String nearest = nearest(written, candidates);
    return nearest == null ? List.of() : List.of("Did you mean `" + nearest + "`?");
  }

  /** Null if no candidate is near. */
  public static @Nullable String nearest(String written, Collection<String> candidates) {
    String lower = written.toLowerCase(Locale.ROOT);
    int best = Math.min(3, written.length() / 3) + 1;
    String nearest = null;
    for (String candidate : new TreeSet<>(candidates)) {
      if (Math.abs(candidate.length() - written.length()) < best && !candidate.equals(written)) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          nearest = candidate;
        }
      }
    }
    return nearest;
  }

  /** Edit distance, in which swapping two neighbours counts once. */
  private static int distance(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        row[j] =
            Math.min(
                Math.min(last[j], row[j - 1]) + 1,
                last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[b.length()];
  }
}
