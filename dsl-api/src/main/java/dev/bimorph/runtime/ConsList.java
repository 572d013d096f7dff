package dev.bimorph.runtime;

import dev.bimorph.Unit;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The immutable linked list of terms. No operation on it recurses along the list. */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class ConsList extends AbstractCollection<Object>
    implements List<Object>, Serializable {
  private static final long serialVersionUID = 1L;

  /** The only empty list. */
  public static final ConsList NIL = new ConsList(Unit.UNIT);

  /** How far apart landmarks stand. Up to here, walking is cheaper than any index. */
  static final int NEAR = 16;

  private final transient Object head;

  /** Changes only while a {@link Builder} still owns the cell. */
  private transient ConsList tail;

  /** Set on a few cells of a long list, once it has been asked for its size or an element. */
  private transient @Nullable Landmark landmark;

  /**
   * Makes {@code size} and {@code get} take constant time, amortised, on a list and all its tails.
   *
   * @param size that of the list from this cell on
   */
  private record Landmark(int size, Index index) {}

  /** The elements of a list in an array, which its tails share: theirs are the last ones. */
  private static final class Index {
    volatile SoftReference<Object[]> elements = new SoftReference<>(null);

    /** The array is made only once walking has cost as much. A race only blurs this count. */
    long walked;
  }

  /**
   * It takes an argument so that no mapper, such as Jackson, makes a second, endless, empty list.
   */
  private ConsList(Unit nothing) {
    head = nothing;
    tail = this;
  }

  private ConsList(Object head, ConsList tail) {
    this.head = head;
    this.tail = tail;
  }

  public static ConsList cons(Object head, ConsList tail) {
    return new ConsList(head, tail);
  }

  /** A list literal. */
  public static ConsList literal(Object... elements) {
    ConsList list = NIL;
    for (int i = elements.length - 1; i >= 0; i--) {
      list = new ConsList(elements[i], list);
    }
    return list;
  }

  /** The elements of an {@code ArrayList} of the runtime's own, which has no null. */
  static ConsList of(List<Object> elements) {
    ConsList list = NIL;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new ConsList(elements.get(i), list);
    }
    return list;
  }

  /** Joins the pieces of a literal that is too long for one method. */
  public static ConsList concat(ConsList pieces) {
    Builder all = new Builder();
    for (Object piece : pieces) {
      from(piece).forEach(all::add);
    }
    return all.finish(NIL);
  }

  /**
   * Views any value of a list type as a linked list. Java's own lists get past the boundary inside
   * generic classes, where nothing can convert them.
   */
  public static ConsList from(Object list) {
    return list instanceof ConsList ours ? ours : Boundary.list(list, "a Java object");
  }

  /** The head of a list that is known not to be empty. */
  public Object head() {
    return head;
  }

  /** The tail of a list that is known not to be empty. */
  public ConsList tail() {
    return tail;
  }

  public Object hd(String site) {
    if (isEmpty()) {
      throw Failures.failure(site, "hd of an empty list");
    }
    return head;
  }

  public ConsList tl(String site) {
    if (isEmpty()) {
      throw Failures.failure(site, "tl of an empty list");
    }
    return tail;
  }

  /** Builds a list from its front, which turns recursion under {@code ::} into a loop. */
  public static final class Builder {
    private ConsList first = NIL;
    private ConsList last = NIL;

    public Builder() {}

    public void add(Object element) {
      ConsList cell = new ConsList(element, NIL);
      if (first.isEmpty()) {
        first = cell;
      } else {
        last.tail = cell;
      }
      last = cell;
    }

    /** A call that goes on building this list. */
    public Object jump(Depth.Call call) {
      return new Jump(call, this);
    }

    /**
     * Like {@link #finish} for the result of a tail call. While no element has been added, that may
     * stay a jump.
     */
    public Object before(Object rest, int depth) {
      Object result = rest;
      while (result instanceof Jump jump && (!first.isEmpty() || equals(jump.builder))) {
        result = jump.make(depth);
      }
      return first.isEmpty() ? result : finish(from(result));
    }

    /** The elements added so far, followed by {@code rest}. The builder is then empty again. */
    public ConsList finish(ConsList rest) {
      ConsList built = first;
      if (built.isEmpty()) {
        return rest;
      }
      last.tail = rest;
      first = NIL;
      return built;
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean isEmpty() {
    return this == NIL;
  }

  @Override
  public int size() {
    int steps = 0;
    ConsList rest = this;
    for (; !rest.isEmpty() && rest.landmark == null; rest = rest.tail) {
      steps++;
    }
    Landmark next = rest.landmark;
    int size = steps + (next == null ? 0 : next.size());
    if (steps > 2 * NEAR) {
      Index index = new Index();
      rest = this;
      for (int i = 0; i < steps; i += NEAR, rest = rest.drop(NEAR)) {
        rest.landmark = new Landmark(size - i, index);
      }
    }
    return size;
  }

  /** The list without its first elements; empty if it has no more than those. */
  ConsList drop(int count) {
    ConsList rest = this;
    for (int i = 0; i < count && !rest.isEmpty(); i++) {
      rest = rest.tail;
    }
    return rest;
  }

  @Override
  public Iterator<Object> iterator() {
    return new Iterator<>() {
      private ConsList rest = ConsList.this;

      @Override
      public boolean hasNext() {
        return !rest.isEmpty();
      }

      @Override
      public Object next() {
        if (rest.isEmpty()) {
          throw new NoSuchElementException();
        }
        Object next = rest.head;
        rest = rest.tail;
        return next;
      }
    };
  }

  @Override
  public Object get(int index) {
    if (index > 2 * NEAR && index < size()) {
      ConsList rest = this;
      for (int steps = 0; steps < index; steps++, rest = rest.tail) {
        Landmark next = rest.landmark;
        if (next != null) {
          return rest.getFrom(next, index - steps);
        }
      }
    }
    ConsList rest = drop(index);
    if (index < 0 || rest.isEmpty()) {
      throw new IndexOutOfBoundsException(index);
    }
    return rest.head;
  }

  private Object getFrom(Landmark own, int position) {
    Object[] elements = own.index().elements.get();
    if (elements == null || elements.length < own.size()) {
      own.index().walked += position;
      if (own.index().walked < own.size()) {
        return drop(position).head;
      }
      elements = toArray();
      own.index().elements = new SoftReference<>(elements);
      own.index().walked = 0;
    }
    return elements[elements.length - own.size() + position];
  }

  private List<Object> indexed() {
    return new AbstractList<>() {
      @Override
      public Object get(int index) {
        return ConsList.this.get(index);
      }

      @Override
      public int size() {
        return ConsList.this.size();
      }
    };
  }

  /** Its cells are written as one array, since writing them one inside another would take stack. */
  private Object writeReplace() {
    return new SerialForm(toArray());
  }

  @SuppressWarnings({"ArrayRecordComponent", "serial"})
  private record SerialForm(Object[] elements) implements Serializable {
    private Object readResolve() {
      return literal(elements);
    }
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return indexed().indexOf(element);
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return indexed().lastIndexOf(element);
  }

  @Override
  public ListIterator<Object> listIterator() {
    return indexed().listIterator();
  }

  @Override
  public ListIterator<Object> listIterator(int index) {
    return indexed().listIterator(index);
  }

  @Override
  public List<Object> subList(int from, int to) {
    return indexed().subList(from, to);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof List<?> list)) {
      return false;
    }
    Iterator<?> theirs = list.iterator();
    for (ConsList rest = this; !rest.isEmpty(); rest = rest.tail) {
      if (!theirs.hasNext() || !rest.head.equals(theirs.next())) {
        return false;
      }
    }
    return !theirs.hasNext();
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (ConsList rest = this; !rest.isEmpty(); rest = rest.tail) {
      hash = 31 * hash + rest.head.hashCode();
    }
    return hash;
  }

  @Override
  public boolean addAll(int index, Collection<?> elements) {
    throw unchangeable();
  }

  @Override
  public Object set(int index, Object element) {
    throw unchangeable();
  }

  @Override
  public void add(int index, Object element) {
    throw unchangeable();
  }

  @Override
  public Object remove(int index) {
    throw unchangeable();
  }

  @Override
  public boolean add(Object element) {
    throw unchangeable();
  }

  @Override
  public void sort(@Nullable Comparator<? super Object> order) {
    throw unchangeable();
  }

  private static UnsupportedOperationException unchangeable() {
    return new UnsupportedOperationException("a term's own list never changes");
  }
}
