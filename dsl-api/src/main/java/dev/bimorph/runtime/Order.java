package dev.bimorph.runtime;

import dev.bimorph.Pair;
import java.util.Iterator;
import java.util.Optional;

/**
 * The comparisons, where a definition has left their type open. Values carry their own order, so
 * this is only the evidence that {@code A} has one: it is a {@link Comparable}, or a pair, a list
 * or an {@code Optional} of such. Those compare by their parts, from the left.
 */
public class Order<A> {
  public static final Order<?> OF_VALUES = new Order<>();

  /** What {@link #byOperator} answers for NaN, which is neither less than a number nor greater. */
  private static final int UNORDERED = 2;

  Order() {}

  /** The order of a type that is built from one whose order is {@code part}. */
  public static <A> Order<A> given(Order<?> part, Order<A> whole) {
    return whole;
  }

  public final boolean less(A a, A b) {
    return byOperator(a, b) == -1;
  }

  public final boolean lessOrEqual(A a, A b) {
    return byOperator(a, b) <= 0;
  }

  public final boolean greater(A a, A b) {
    return byOperator(a, b) == 1;
  }

  public final boolean greaterOrEqual(A a, A b) {
    int order = byOperator(a, b);
    return order == 0 || order == 1;
  }

  /** A total order, as {@code compareTo} is: NaN is the greatest, and -0.0 is less than 0.0. */
  public final int compare(A a, A b) {
    return compare(a, b, true);
  }

  private static int byOperator(Object a, Object b) {
    return compare(a, b, false);
  }

  @SuppressWarnings("unchecked")
  private static int compare(Object a, Object b, boolean isTotal) {
    if (!isTotal && (a instanceof Double || a instanceof Float)) {
      double x = ((Number) a).doubleValue();
      double y = ((Number) b).doubleValue();
      return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
    } else if (a instanceof Pair<?, ?> x) {
      Pair<?, ?> y = (Pair<?, ?>) b;
      int first = parts(x.first(), y.first(), isTotal);
      return first != 0 ? first : parts(x.second(), y.second(), isTotal);
    } else if (a instanceof Optional<?> x) {
      Optional<?> y = (Optional<?>) b;
      return x.isPresent() && y.isPresent()
          ? parts(x.get(), y.get(), isTotal)
          : Boolean.compare(x.isPresent(), y.isPresent());
    } else if (!(a instanceof Comparable)) {
      return lists(Lists.readable(a).iterator(), Lists.readable(b).iterator(), isTotal);
    } else if (Depth.isOutOfReach(a)) {
      return (int) Depth.onCallersThread(there -> compare(a, b, isTotal));
    }
    int order = ((Comparable<Object>) a).compareTo(b);
    return isTotal ? order : Integer.signum(order);
  }

  private static int lists(Iterator<?> a, Iterator<?> b, boolean isTotal) {
    int order = 0;
    while (order == 0 && a.hasNext() && b.hasNext()) {
      order = parts(a.next(), b.next(), isTotal);
    }
    return order != 0 ? order : Boolean.compare(a.hasNext(), b.hasNext());
  }

  private static int parts(Object a, Object b, boolean isTotal) {
    return compare(
        Boundary.present(a, "a comparison"), Boundary.present(b, "a comparison"), isTotal);
  }
}
