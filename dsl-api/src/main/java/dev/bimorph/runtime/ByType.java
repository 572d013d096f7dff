package dev.bimorph.runtime;

import dev.bimorph.Pair;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The prelude's functions on numbers and comparables, at every type but {@code int}. Inference has
 * chosen the type, so each method casts what it is given.
 */
public final class ByType {
  private ByType() {}

  public static Object sumLong(Object numbers) {
    return sumOnLong((Fn) number -> number, numbers);
  }

  public static Object sumDouble(Object numbers) {
    return sumOnDouble((Fn) number -> number, numbers);
  }

  public static Object sumBigDecimal(Object numbers) {
    return sumOnBigDecimal((Fn) number -> number, numbers);
  }

  public static Object sumBigInteger(Object numbers) {
    return sumOnBigInteger((Fn) number -> number, numbers);
  }

  public static Object sumOnLong(Object amount, Object list) {
    long sum = 0;
    for (Object element : ConsList.from(list)) {
      sum += (Long) call(amount, element);
    }
    return sum;
  }

  public static Object sumOnDouble(Object amount, Object list) {
    double sum = 0;
    for (Object element : ConsList.from(list)) {
      sum += (Double) call(amount, element);
    }
    return sum;
  }

  public static Object sumOnBigDecimal(Object amount, Object list) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Object element : ConsList.from(list)) {
      sum = sum.add((BigDecimal) call(amount, element));
    }
    return sum;
  }

  public static Object sumOnBigInteger(Object amount, Object list) {
    BigInteger sum = BigInteger.ZERO;
    for (Object element : ConsList.from(list)) {
      sum = sum.add((BigInteger) call(amount, element));
    }
    return sum;
  }

  public static Object abs(Object number) {
    if (number instanceof Long whole) {
      return Math.abs(whole);
    } else if (number instanceof Double real) {
      return Math.abs(real);
    }
    return number instanceof BigDecimal decimal ? decimal.abs() : ((BigInteger) number).abs();
  }

  /**
   * On floating point this is {@code Math.min}: NaN wins, and {@code -0.0} is less than {@code
   * 0.0}.
   */
  public static Object min(Object a, Object b) {
    return isNaN(a) || (!isNaN(b) && compare(a, b) < 0) ? a : b;
  }

  public static Object max(Object a, Object b) {
    return isNaN(a) || (!isNaN(b) && compare(a, b) >= 0) ? a : b;
  }

  public static Object minimum(Object list) {
    return minOn((Fn) element -> element, list);
  }

  public static Object maximum(Object list) {
    return maxOn((Fn) element -> element, list);
  }

  public static Object minOn(Object key, Object list) {
    return first(key, list, (a, b) -> compare(a, b) < 0);
  }

  public static Object maxOn(Object key, Object list) {
    return first(key, list, (a, b) -> compare(a, b) > 0);
  }

  public static Object sort(Object list) {
    return sortOn((Fn) element -> element, list);
  }

  public static Object sortOn(Object key, Object list) {
    List<Pair<Object, Object>> keyed = new ArrayList<>();
    ConsList.from(list).forEach(element -> keyed.add(new Pair<>(call(key, element), element)));
    keyed.sort((a, b) -> compare(a.first(), b.first()));
    return ConsList.literal(keyed.stream().map(Pair::second).toArray());
  }

  /** The first element whose key no later one beats. NaN beats any other key. */
  private static Optional<Object> first(
      Object key, Object list, BiPredicate<Object, Object> beats) {
    Pair<Object, Object> best = null;
    for (Object element : ConsList.from(list)) {
      Object own = call(key, element);
      if (best == null || (!isNaN(best.first()) && (isNaN(own) || beats.test(own, best.first())))) {
        best = new Pair<>(own, element);
      }
    }
    return Optional.ofNullable(best).map(Pair::second);
  }

  private static boolean isNaN(Object value) {
    return (value instanceof Double real && real.isNaN())
        || (value instanceof Float single && single.isNaN());
  }

  @SuppressWarnings("unchecked")
  private static int compare(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  private static Object call(Object function, Object argument) {
    return Boundary.present(Ops.fn(function).apply(argument), "a Java function");
  }
}
