package dev.bimorph.language.java.names;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The types of the prelude, which a build reads from class files and reflection cannot see. A test
 * holds them to the prelude.
 */
public final class PreludeTypes {
  private static final Map<String, String> TYPES = new HashMap<>();
  private static final Map<String, String> FIELDS = new TreeMap<>();

  static {
    for (String row : PreludeTable.ROWS.split("\n", -1)) {
      String[] columns = row.split(" ", 3);
      TYPES.put(columns[0], columns[2]);
      FIELDS.put(columns[1], columns[0]);
    }
    FIELDS.remove("-"); // A general version has no method.
  }

  private PreludeTypes() {}

  public static Set<String> fields() {
    return Set.copyOf(FIELDS.values());
  }

  public static @Nullable String byField(String field) {
    return TYPES.get(field);
  }

  static @Nullable String fieldOf(String method) {
    return FIELDS.get(method);
  }

  public static Set<String> methods() {
    return Collections.unmodifiableSet(FIELDS.keySet());
  }
}
