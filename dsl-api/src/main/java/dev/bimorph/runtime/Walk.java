package dev.bimorph.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of Java's lists that a term only walks through, and so does not copy into a {@link ConsList}.
 * Where a term expects a walk, a {@code ConsList} stands for itself.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Walk {
  /** The class of {@code List.of} and {@code Stream.toList}. */
  private static final Class<?> UNMODIFIABLE = List.of(1, 2, 3).getClass();

  private final List<?> items;

  /** Where the list came from. */
  private final String source;

  private Walk(List<?> items, String source) {
    this.items = items;
    this.source = source;
  }

  /**
   * For a list that nothing changes, and that is walked to its end at once. The walk finds a null
   * itself, and then asks for {@link #linked}.
   */
  public static Object unchecked(@Nullable Object list, String source) {
    return list instanceof ArrayList<?> items && items.getClass() == ArrayList.class
        ? new Walk(items, source)
        : snapshot(list, source);
  }

  /** For a list that nothing changes while it is walked. */
  public static Object view(@Nullable Object list, String source) {
    if (list != null && list.getClass() == ArrayList.class) {
      return ((ArrayList<?>) list).contains(null)
          ? Boundary.list(list, source)
          : new Walk((List<?>) list, source);
    }
    return snapshot(list, source);
  }

  /** For a list that the walk itself may change. */
  public static Object snapshot(@Nullable Object list, String source) {
    if (list instanceof ConsList || !(list instanceof List<?> given) || Depth.isOutOfReach(list)) {
      return Boundary.list(list, source);
    }
    List<?> items = given.getClass() == UNMODIFIABLE ? given : Arrays.asList(given.toArray());
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) == null) {
        return Boundary.list(items, source);
      }
    }
    return new Walk(items, source);
  }

  /** For a parameter, which a term passes as a list and Java as a walk. */
  public static Object of(Object list) {
    return list instanceof Walk ? list : ConsList.from(list);
  }

  public static boolean isLinked(Object walk) {
    return walk instanceof ConsList;
  }

  /** Its elements as a term's list, which is a copy unless it {@link #isLinked}. */
  public static ConsList linked(Object walk) {
    return walk instanceof Walk java ? Boundary.list(java.items, java.source) : (ConsList) walk;
  }

  /** Its elements by their indexes, unless it {@link #isLinked}. */
  public static List<?> items(Object walk) {
    return ((Walk) walk).items;
  }
}
