package dev.bimorph.runtime;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code equals} on pairs, sums and lists without Java's stack, since a recursive type nests them
 * without bound.
 */
final class Equality {
  /** The sides that are still to be compared, two by two. */
  private @Nullable Deque<Object> pending;

  private Equality() {}

  static boolean of(Object left, Object right) {
    if (!hasParts(left)) {
      return left.equals(right);
    }
    Equality all = new Equality();
    boolean equal = all.outermost(left, right);
    while (equal && all.pending != null && !all.pending.isEmpty()) {
      equal = all.outermost(all.pending.remove(), all.pending.remove());
    }
    return equal;
  }

  private static boolean hasParts(Object value) {
    return value instanceof Pair
        || value instanceof ConsList
        || value instanceof Either.Left
        || value instanceof Either.Right;
  }

  private boolean outermost(Object left, Object right) {
    if (left instanceof Pair<?, ?> a) {
      return right instanceof Pair<?, ?> b
          && sides(a.first(), b.first())
          && sides(a.second(), b.second());
    } else if (left instanceof Either.Left<?, ?> a) {
      return right instanceof Either.Left<?, ?> b && sides(a.value(), b.value());
    } else if (left instanceof Either.Right<?, ?> a) {
      return right instanceof Either.Right<?, ?> b && sides(a.value(), b.value());
    }
    Iterator<?> theirs = ((List<?>) right).iterator();
    for (Object element : (ConsList) left) {
      if (!theirs.hasNext() || !sides(element, theirs.next())) {
        return false;
      }
    }
    return !theirs.hasNext();
  }

  /**
   * Compares them now, unless they have parts. Java may have put null inside one of its classes.
   */
  private boolean sides(@Nullable Object left, @Nullable Object right) {
    if (left == right || left == null || right == null) {
      return left == right;
    }
    Object a = Suspended.force(left, "==");
    Object b = Suspended.force(right, "==");
    if (!hasParts(a) || (a instanceof ConsList && !(b instanceof List))) {
      return a.equals(b);
    } else if (pending == null) {
      pending = new ArrayDeque<>();
    }
    pending.add(a);
    pending.add(b);
    return true;
  }
}
