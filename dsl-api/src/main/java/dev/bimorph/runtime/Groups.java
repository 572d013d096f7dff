package dev.bimorph.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The groups of a list, while a loop adds its elements. */
public final class Groups {
  private final Map<Object, List<Object>> byKey = new LinkedHashMap<>();

  private Groups() {}

  public static Groups start() {
    return new Groups();
  }

  /** Returns the same groups. */
  public static Groups add(Groups groups, Object key, Object element) {
    List<Object> group = groups.byKey.get(key);
    if (group == null) {
      group = new ArrayList<>();
      groups.byKey.put(key, group);
    }
    group.add(element);
    return groups;
  }

  /**
   * Gives the prelude's map. Each list is linked only now, so that its cells lie together in
   * memory.
   */
  public static Map<Object, Object> finish(Groups groups) {
    Map<Object, Object> all = new LinkedHashMap<>();
    groups.byKey.forEach((key, group) -> all.put(key, ConsList.of(group)));
    return Maps.owning(all);
  }
}
