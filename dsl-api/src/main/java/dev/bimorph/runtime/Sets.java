package dev.bimorph.runtime;

import dev.bimorph.Pair;
import dev.bimorph.Unit;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The prelude's sets: the keys of its {@link Maps}. */
public final class Sets {
  private Sets() {}

  public static <T> Set<T> empty() {
    return new PersistentSet<>(Maps.empty());
  }

  public static <T> Set<T> insert(T element, Set<T> set) {
    return new PersistentSet<>(Maps.put(element, Unit.UNIT, keysOf(set)));
  }

  public static <T> Set<T> delete(T element, Set<T> set) {
    return new PersistentSet<>(Maps.remove(element, keysOf(set)));
  }

  public static <T> boolean member(T element, Set<T> set) {
    return set.contains(element);
  }

  public static <T> Set<T> of(List<T> elements) {
    return new PersistentSet<>(withKeys(elements));
  }

  public static <T> List<T> elements(Set<T> set) {
    return new ArrayList<>(set);
  }

  private static <T> Map<T, Unit> keysOf(Set<T> set) {
    return set instanceof PersistentSet<T> ours ? ours.keys : withKeys(set);
  }

  private static <T> Map<T, Unit> withKeys(Collection<T> elements) {
    List<Pair<T, Unit>> entries = new ArrayList<>();
    elements.forEach(
        element ->
            entries.add(
                new Pair<>(Boundary.typed(Boundary.present(element, "a Java set")), Unit.UNIT)));
    return Maps.of(entries);
  }

  private static final class PersistentSet<T> extends AbstractSet<T> {
    private final Map<T, Unit> keys;

    PersistentSet(Map<T, Unit> keys) {
      this.keys = keys;
    }

    @Override
    public Iterator<T> iterator() {
      return keys.keySet().iterator();
    }

    @Override
    public int size() {
      return keys.size();
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return keys.containsKey(element);
    }
  }
}
