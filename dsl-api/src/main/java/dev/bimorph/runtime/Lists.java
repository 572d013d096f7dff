package dev.bimorph.runtime;

import java.util.List;

/**
 * Reads any value of a list type without copying it: a term's own list, or one that Java has lent.
 */
public final class Lists {
  private Lists() {}

  public static boolean hasIndex(Object list, int index) {
    return index >= 0 && index < ((List<?>) list).size();
  }
}
