package dev.bimorph.runtime;

import dev.bimorph.Unit;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.TreeMap;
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
    return new PersistentSet<>(withKeys(new LinkedHashMap<>(), elements));
  }

  /** The same, with the comparator of {@code model} if that is sorted. */
  public static <T> Set<T> like(Set<T> model, List<T> elements) {
    return new PersistentSet<>(withKeys(emptyLike(model), elements));
  }

  /** A set with the same elements that nobody can change. */
  public static <T> Set<T> own(Set<T> set) {
    return new PersistentSet<>(keysOf(set));
  }

  public static <T> List<T> elements(Set<T> set) {
    return new ArrayList<>(set);
  }

  private static <T> Map<T, Unit> keysOf(Set<T> set) {
    return set instanceof PersistentSet<T> ours ? ours.keys : withKeys(emptyLike(set), set);
  }

  private static <T> Map<T, Unit> emptyLike(Set<T> model) {
    if (model instanceof PersistentSet<T> ours) {
      return Maps.emptyLike(ours.keys);
    }
    return model instanceof SortedSet<T> sorted
        ? new TreeMap<>(sorted.comparator())
        : new LinkedHashMap<>();
  }

  private static <T> Map<T, Unit> withKeys(Map<T, Unit> empty, Collection<T> elements) {
    for (T element : elements) {
      empty.put(Boundary.typed(Boundary.present(element, "a Java set")), Unit.UNIT);
    }
    return Maps.owning(empty);
  }

  private static final class PersistentSet<T> extends AbstractSet<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // It is always one of the prelude's maps.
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

    @Override
    public Spliterator<T> spliterator() {
      return keys.keySet().spliterator();
    }
  }

  /** The elements of any collection of Java's, where a term wants a list. */
  public static <E> List<E> listOf(Iterable<? extends E> collection) {
    List<E> elements = new ArrayList<>();
    collection.forEach(elements::add);
    return elements;
  }
}
