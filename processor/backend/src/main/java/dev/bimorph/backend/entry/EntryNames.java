package dev.bimorph.backend.entry;

import java.util.Set;

/** Names entry points. The name follows from the field's alone, and is part of stored format 2. */
public final class EntryNames {
  private static final Set<String> NOT_FOR_STATIC_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "yield");

  private EntryNames() {}

  /**
   * The field's own name. One that Java rules out gets a {@code $}, and so does any that could be
   * taken for such.
   */
  public static String of(String field) {
    int end = field.length();
    while (end > 0 && field.charAt(end - 1) == '$') {
      end--;
    }
    return NOT_FOR_STATIC_METHODS.contains(field.substring(0, end)) ? field + "$" : field;
  }
}
