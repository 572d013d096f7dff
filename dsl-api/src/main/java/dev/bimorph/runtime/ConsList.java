package dev.bimorph.runtime;

import dev.bimorph.Unit;
import java.lang.ref.SoftReference;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The immutable linked list of terms. No operation on it recurses along the list. */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class ConsList extends AbstractCollection<Object> implements List<Object> {
  /** The only empty list. */
  public static final ConsList NIL = new ConsList();

  /** Up to here, walking to an index is cheaper than making {@link #indexed}. */
  private static final int NEAR = 16;

  private final Object head;

  /** Changes only while a {@link Builder} still owns the cell. */
  private ConsList tail;

  /** Keeps Java's indexed loops linear. */
  private @Nullable SoftReference<List<Object>> indexed;

  private ConsList() {
    head = Unit.UNIT;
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
    public Object jump(Supplier<Object> call) {
      return new Jump(call, this);
    }

    /**
     * Like {@link #finish} for the result of a tail call. While no element has been added, that may
     * stay a jump.
     */
    public Object before(Object rest) {
      Object result = rest;
      while (result instanceof Jump jump && (!first.isEmpty() || equals(jump.builder))) {
        result = jump.make();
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
    List<Object> known = cached();
    if (known != null) {
      return known.size();
    }
    int size = 0;
    for (ConsList rest = this; !rest.isEmpty(); rest = rest.tail) {
      size++;
    }
    return size;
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
    if (index < 0 || index > NEAR) {
      return indexed().get(index);
    }
    ConsList rest = this;
    for (int i = 0; i < index; i++) {
      rest = rest.tail;
    }
    if (rest.isEmpty()) {
      throw new IndexOutOfBoundsException(index);
    }
    return rest.head;
  }

  private @Nullable List<Object> cached() {
    SoftReference<List<Object>> reference = indexed;
    return reference == null ? null : reference.get();
  }

  private List<Object> indexed() {
    List<Object> list = cached();
    if (list == null) {
      list = Collections.unmodifiableList(Arrays.asList(toArray()));
      indexed = new SoftReference<>(list);
    }
    return list;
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
    throw new UnsupportedOperationException();
  }

  @Override
  public Object set(int index, Object element) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void add(int index, Object element) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Object remove(int index) {
    throw new UnsupportedOperationException();
  }
}
