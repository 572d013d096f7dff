package dev.bimorph.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The groups of a list, while a loop adds its elements. */
public final class Groups {
  private final Map<Object, List<Object>> byKey = new LinkedHashMap<>();

  private Groups() {}

  public static Object start() {
    return new Groups();
  }

  /** Returns the same groups. */
  public static Object add(Object groups, Object key, Object element) {
    Map<Object, List<Object>> byKey = ((Groups) groups).byKey;
    List<Object> group = byKey.get(key);
    if (group == null) {
      group = new ArrayList<>();
      byKey.put(key, group);
    }
    group.add(element);
    return groups;
  }

  /**
   * Gives the prelude's map. Each list is linked only now, so that its cells lie together in
   * memory.
   */
  public static Object finish(Object groups) {
    Map<Object, Object> all = new LinkedHashMap<>();
    ((Groups) groups).byKey.forEach((key, group) -> all.put(key, ConsList.of(group)));
    return Maps.owning(all);
  }
}
