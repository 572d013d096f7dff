package dev.bimorph.runtime;

import dev.bimorph.Pair;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/**
 * The prelude's maps. They take any map, and make persistent ones that nobody can modify, so the
 * processor lets them be polymorphic. A map that is made from a sorted one keeps its comparator;
 * any other keeps the order of first insertion.
 */
public final class Maps {
  private Maps() {}

  public static <K, V> Map<K, V> empty() {
    return new PersistentMap<>(OrderedPMap.empty());
  }

  /** As in Java, a map that has the key already keeps its own spelling of it. */
  public static <K, V> Map<K, V> put(K key, V value, Map<K, V> map) {
    PMap<K, V> before = persistent(map);
    K kept =
        before instanceof TreePMap<K, V> sorted && sorted.containsKey(key)
            ? sorted.ceilingKey(key)
            : key;
    return new PersistentMap<>(before.plus(kept, value));
  }

  public static <K, V> Map<K, V> remove(K key, Map<K, V> map) {
    return new PersistentMap<>(persistent(map).minus(key));
  }

  public static <K, V> Optional<V> get(K key, Map<K, V> map) {
    return Optional.ofNullable(map.get(key));
  }

  public static <K, V> boolean hasKey(K key, Map<K, V> map) {
    return map.containsKey(key);
  }

  public static <K, V> List<Pair<K, V>> entries(Map<K, V> map) {
    List<Pair<K, V>> entries = new ArrayList<>(map.size());
    map.forEach((key, value) -> entries.add(new Pair<>(present(key), present(value))));
    return entries;
  }

  public static <K, V> List<K> keys(Map<K, V> map) {
    return new ArrayList<>(map.keySet());
  }

  public static <K, V> List<V> values(Map<K, V> map) {
    return new ArrayList<>(map.values());
  }

  public static <K, V> Map<K, V> of(List<Pair<K, V>> entries) {
    return filled(new LinkedHashMap<>(), entries);
  }

  /** The same, with the comparator of {@code model} if that is sorted. */
  public static <K, V, W> Map<K, V> like(Map<K, W> model, List<Pair<K, V>> entries) {
    return filled(emptyLike(model), entries);
  }

  static <K, V> Map<K, V> emptyLike(Map<K, ?> model) {
    Map<K, ?> contents = model instanceof PersistentMap<K, ?> ours ? ours.contents : model;
    return contents instanceof SortedMap<K, ?> sorted
        ? new TreeMap<>(sorted.comparator())
        : new LinkedHashMap<>();
  }

  private static <K, V> Map<K, V> filled(Map<K, V> empty, List<Pair<K, V>> entries) {
    entries.forEach(entry -> empty.put(entry.first(), entry.second()));
    return new PersistentMap<>(empty);
  }

  /** The groups are in order of their first elements, and each keeps the order of the list. */
  public static <K, T> Map<K, List<T>> grouped(List<Pair<K, T>> keyed) {
    Groups groups = Groups.start();
    keyed.forEach(each -> Groups.add(groups, each.first(), each.second()));
    return Boundary.typed(Groups.finish(groups));
  }

  /** Nobody else may hold on to {@code contents}. */
  static <K, V> Map<K, V> owning(Map<K, V> contents) {
    return new PersistentMap<>(contents);
  }

  private static <K, V> PMap<K, V> persistent(Map<K, V> map) {
    return map instanceof PersistentMap<K, V> ours ? ours.forUpdate() : copyOf(map);
  }

  @SuppressWarnings("unchecked") // A sorted map without a comparator has comparable keys.
  private static <K, V> PMap<K, V> copyOf(Map<K, V> map) {
    PMap<K, V> copy =
        map instanceof SortedMap<K, V> sorted
            ? TreePMap.<K, V>empty(
                sorted.comparator() != null
                    ? sorted.comparator()
                    : (Comparator<K>) Comparator.naturalOrder())
            : OrderedPMap.empty();
    for (Map.Entry<K, V> entry : map.entrySet()) {
      copy = copy.plus(present(entry.getKey()), present(entry.getValue()));
    }
    return copy;
  }

  private static <T> T present(T part) {
    return Boundary.typed(Boundary.present(part, "a Java map"));
  }

  /**
   * A map that is made all at once and only read stays a plain one. It is copied once, for its
   * first update.
   */
  private static final class PersistentMap<K, V> extends AbstractMap<K, V> implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // It is serialisable if its keys and values are.
    private volatile Map<K, V> contents;

    PersistentMap(Map<K, V> contents) {
      this.contents = contents;
    }

    PMap<K, V> forUpdate() {
      Map<K, V> now = contents;
      PMap<K, V> persistent = now instanceof PMap<K, V> already ? already : copyOf(now);
      contents = persistent;
      return persistent;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
      return new OrderedSet<>(Collections.unmodifiableMap(contents).entrySet());
    }

    @Override
    public Set<K> keySet() {
      return new OrderedSet<>(super.keySet());
    }

    @Override
    public Collection<V> values() {
      return new AbstractCollection<>() {
        @Override
        public Iterator<V> iterator() {
          return PersistentMap.super.values().iterator();
        }

        @Override
        public int size() {
          return contents.size();
        }

        @Override
        public Spliterator<V> spliterator() {
          return Spliterators.spliterator(this, OrderedSet.CHARACTERISTICS);
        }
      };
    }

    /** Only the JDK's own maps are written, so that the stream names no shaded class. */
    private Object writeReplace() {
      Map<K, V> plain = emptyLike(this);
      plain.putAll(contents);
      return new PersistentMap<>(plain);
    }

    @Override
    public int size() {
      return contents.size();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key != null && contents.containsKey(key);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
      return key == null ? null : contents.get(key);
    }
  }
}
