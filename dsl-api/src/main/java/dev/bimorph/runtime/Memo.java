package dev.bimorph.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The values of the parts of a term that run once for each different choice of conjuncts. */
public final class Memo {
  private static final class Choice {
    final int part;
    final Object[] conjuncts;

    Choice(int part, Object[] conjuncts) {
      this.part = part;
      this.conjuncts = conjuncts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Choice that) || part != that.part) {
        return false;
      }
      for (int i = 0; i < conjuncts.length; i++) {
        if (!Conjuncts.same(conjuncts[i], that.conjuncts[i])) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      int hash = part;
      for (Object value : conjuncts) {
        hash =
            31 * hash
                + (Conjuncts.isSameIfEqual(value)
                    ? value.hashCode()
                    : System.identityHashCode(value));
      }
      return hash;
    }
  }

  /** A closure may take the table with it, to any thread. */
  private final Map<Choice, Cell> cells = new ConcurrentHashMap<>(2);

  public Memo() {}

  /** The cell for one part at one choice, which is empty the first time. */
  public Cell cell(String site, String name, int part, Object... conjuncts) {
    return cells.computeIfAbsent(new Choice(part, conjuncts), choice -> new Cell(site, name));
  }
}
