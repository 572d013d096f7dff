package dev.bimorph.runtime;

import dev.bimorph.Pair;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pcollections.OrderedPMap;

/**
 * The prelude's maps. They take any map, and make persistent ones that nobody can modify, so the
 * processor lets them be polymorphic.
 */
public final class Maps {
  private Maps() {}

  public static <K, V> Map<K, V> empty() {
    return new PersistentMap<>(OrderedPMap.empty());
  }

  public static <K, V> Map<K, V> put(K key, V value, Map<K, V> map) {
    return new PersistentMap<>(persistent(map).plus(key, value));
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
    Map<K, V> all = new LinkedHashMap<>();
    entries.forEach(entry -> all.put(entry.first(), entry.second()));
    return new PersistentMap<>(all);
  }

  /** The groups are in order of their first elements, and each keeps the order of the list. */
  public static <K, T> Map<K, List<T>> groupBy(Function<T, K> key, List<T> list) {
    Object groups = Groups.start();
    list.forEach(element -> Groups.add(groups, key.apply(element), element));
    return Boundary.typed(Groups.finish(groups));
  }

  /** Nobody else may hold on to {@code contents}. */
  static <K, V> Map<K, V> owning(Map<K, V> contents) {
    return new PersistentMap<>(contents);
  }

  private static <K, V> OrderedPMap<K, V> persistent(Map<K, V> map) {
    return map instanceof PersistentMap<K, V> ours ? ours.forUpdate() : copyOf(map);
  }

  private static <K, V> OrderedPMap<K, V> copyOf(Map<K, V> map) {
    OrderedPMap<K, V> copy = OrderedPMap.empty();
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
  private static final class PersistentMap<K, V> extends AbstractMap<K, V> {
    private volatile Map<K, V> contents;

    PersistentMap(Map<K, V> contents) {
      this.contents = contents;
    }

    OrderedPMap<K, V> forUpdate() {
      Map<K, V> now = contents;
      OrderedPMap<K, V> persistent =
          now instanceof OrderedPMap<K, V> already ? already : copyOf(now);
      contents = persistent;
      return persistent;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
      return Collections.unmodifiableMap(contents).entrySet();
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
