package dev.bimorph.runtime;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * A view of a set that tells streams that its order matters, as that of a {@code LinkedHashSet}
 * does.
 */
final class OrderedSet<T> extends AbstractSet<T> {
  static final int CHARACTERISTICS =
      Spliterator.ORDERED | Spliterator.IMMUTABLE | Spliterator.NONNULL;

  private final Set<T> elements;

  OrderedSet(Set<T> elements) {
    this.elements = elements;
  }

  @Override
  public Iterator<T> iterator() {
    return elements.iterator();
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return element != null && elements.contains(element);
  }

  @Override
  public Spliterator<T> spliterator() {
    return Spliterators.spliterator(this, CHARACTERISTICS | Spliterator.DISTINCT);
  }
}
