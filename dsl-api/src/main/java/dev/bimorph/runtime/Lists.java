package dev.bimorph.runtime;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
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

  /** A value of a list type, as a list that this thread may read. */
  public static List<?> readable(Object list) {
    return Depth.isOutOfReach(list) ? new Remote((List<?>) list) : (List<?>) list;
  }

  public static int size(Object list) {
    return readable(list).size();
  }

  public static Object get(Object list, int index) {
    return Boundary.present(readable(list).get(index), "List.get");
  }

  public static boolean hasIndex(Object list, int index) {
    if (list instanceof ConsList ours && index < ConsList.NEAR) {
      return index >= 0 && !ours.drop(index).isEmpty();
    }
    return index >= 0 && index < size(list);
  }

  /** A term's own list of the first elements. No later one is read. */
  public static Object take(Object list, int count) {
    ConsList.Builder taken = new ConsList.Builder();
    Iterator<?> elements = readable(list).iterator();
    for (int i = 0; i < count && elements.hasNext(); i++) {
      taken.add(Boundary.present(elements.next(), "a Java list"));
    }
    return taken.finish(ConsList.NIL);
  }

  /** {@code hd}. */
  public static Object head(Object list, String site) {
    return (list instanceof List && !(list instanceof ConsList) && !readable(list).isEmpty())
        ? Boundary.present(readable(list).get(0), "a Java list")
        : ConsList.from(list).hd(site);
  }

  /**
   * A Java list or array whose elements are converted one by one, as they are read.
   *
   * @param back converts an element that is stored; null if none can be
   */
  public static Object view(
      @Nullable Object listOrArray,
      String source,
      Boundary.Conversion element,
      Boundary.@Nullable Conversion back) {
    return new View(Boundary.present(listOrArray, source), source, element, back);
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

  /** A list whose methods are called on the caller's thread, which may hold its lock. */
  private static final class Remote extends AbstractList<Object> {
    private final List<?> list;

    Remote(List<?> list) {
      this.list = list;
    }

    @Override
    public int size() {
      return (int) Depth.onCallersThread(there -> list.size());
    }

    @Override
    public Object get(int index) {
      return Depth.onCallersThread(there -> list.get(index));
    }
  }

  private static final class View extends AbstractList<Object>
      implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Object lent;
    private final transient String source;
    private final transient Boundary.Conversion element;
    private final transient Boundary.@Nullable Conversion back;

    View(
        Object lent,
        String source,
        Boundary.Conversion element,
        Boundary.@Nullable Conversion back) {
      this.lent = lent;
      this.back = back;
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

    @Override
    public @Nullable Object set(int index, Object value) {
      Object old = get(index);
      if (lent instanceof List) {
        list().set(index, stored(value));
      } else {
        Array.set(lent, index, stored(value));
      }
      return old;
    }

    @Override
    public void add(int index, Object value) {
      list().add(index, stored(value));
    }

    @Override
    public @Nullable Object remove(int index) {
      return Boundary.unlessNull(list().remove(index), source, element);
    }

    private List<Object> list() {
      if (!(lent instanceof List)) {
        throw new UnsupportedOperationException(source + " is an array, whose length is fixed");
      }
      return Boundary.typed(lent);
    }

    private Object stored(Object value) {
      if (back == null) {
        throw new UnsupportedOperationException(
            "a term cannot store such an element into " + source);
      }
      return back.convert(value, source);
    }

    private Object writeReplace() {
      return new ArrayList<>(this);
    }
  }
}
