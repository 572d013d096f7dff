package dev.bimorph.runtime;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Lists that Java has lent to a term. Where a term only reads one, or hands it on to Java, it is
 * not copied into a {@link ConsList}, and an array is seen through a view.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Lists {
  private Lists() {}

  public static boolean hasIndex(Object list, int index) {
    if (list instanceof ConsList ours && index < ConsList.NEAR) {
      return index >= 0 && !ours.drop(index).isEmpty();
    }
    return index >= 0 && index < ((List<?>) list).size();
  }

  /** {@code hd}. */
  public static Object head(Object list, String site) {
    return (list instanceof List<?> lent && !(list instanceof ConsList) && !lent.isEmpty())
        ? Boundary.present(lent.get(0), "a Java list")
        : ConsList.from(list).hd(site);
  }

  /** A Java list or array whose elements are converted one by one, as they are read. */
  public static Object view(
      @Nullable Object listOrArray, String source, Boundary.Conversion element) {
    return new View(Boundary.present(listOrArray, source), source, element);
  }

  /** The array that Java lent, if it is one and fits; else a new one. */
  public static Object toArray(
      Object list, String source, Boundary.Conversion element, Class<?> elementType) {
    if (list instanceof View view && elementType.arrayType().isInstance(view.lent)) {
      return view.lent;
    }
    Object[] items = Boundary.list(list, source, element).toArray();
    Object array = Array.newInstance(elementType, items.length);
    for (int i = 0; i < items.length; i++) {
      Array.set(array, i, items[i]);
    }
    return array;
  }

  /**
   * Throws if a member has written into the array that was made for a term's list.
   *
   * @param unchanged another array for the same list. Where Java lent the array, it is that very
   *     one.
   */
  public static void requireUnwritten(
      @Nullable Object array, @Nullable Object unchanged, String member, String site) {
    if (!Objects.deepEquals(array, unchanged)) {
      throw Failures.failure(
          site,
          member
              + " wrote into the array that stands for a term's list, which never changes; pass it an array that Java made");
    }
  }

  private static final class View extends AbstractList<Object>
      implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Object lent;
    private final transient String source;
    private final transient Boundary.Conversion element;

    View(Object lent, String source, Boundary.Conversion element) {
      this.lent = lent;
      this.source = source;
      this.element = element;
    }

    @Override
    public int size() {
      return lent instanceof List<?> list ? list.size() : Array.getLength(lent);
    }

    @Override
    public @Nullable Object get(int index) {
      Object item =
          lent instanceof List<?> list
              ? list.get(index)
              : lent instanceof Object[] items ? items[index] : primitiveAt(index);
      return Boundary.unlessNull(item, source, element);
    }

    /** {@code Array.get} is a native call, and many times slower than these. */
    private Object primitiveAt(int index) {
      if (lent instanceof int[] items) {
        return items[index];
      } else if (lent instanceof long[] items) {
        return items[index];
      } else if (lent instanceof double[] items) {
        return items[index];
      }
      return Array.get(lent, Objects.checkIndex(index, size()));
    }

    /** Only numbers and strings are sure to need no conversion on their way back. */
    @Override
    public @Nullable Object set(int index, Object value) {
      if (lent instanceof List || !(value instanceof String || Conjuncts.isScalar(value))) {
        throw new UnsupportedOperationException("a term cannot store this into " + source);
      }
      Object old = get(index);
      Array.set(lent, index, value);
      return old;
    }

    private Object writeReplace() {
      return new ArrayList<>(this);
    }
  }
}
