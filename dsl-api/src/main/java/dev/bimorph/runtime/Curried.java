package dev.bimorph.runtime;

import java.util.Arrays;
import java.util.function.Function;

/** A function of many parameters that still lacks two or more of its arguments. */
final class Curried implements Fn2 {
  private final int missing;
  private final Object[] given;
  private final Function<Object[], Object> code;

  private Curried(int missing, Object[] given, Function<Object[], Object> code) {
    this.missing = missing;
    this.given = given;
    this.code = code;
  }

  /** Calls {@code code} with {@code given} and {@code missing} more arguments, once it has them. */
  static Object of(int missing, Object[] given, Function<Object[], Object> code) {
    return switch (missing) {
      case 0 -> code.apply(given);
      case 1 -> (Fn) last -> code.apply(append(given, last));
      default -> new Curried(missing, given, code);
    };
  }

  @Override
  public Object apply(Object next) {
    return of(missing - 1, append(given, next), code);
  }

  @Override
  public Object apply(Object first, Object second) {
    Object[] more = Arrays.copyOf(given, given.length + 2);
    more[given.length] = first;
    more[given.length + 1] = second;
    return of(missing - 2, more, code);
  }

  private static Object[] append(Object[] given, Object next) {
    Object[] more = Arrays.copyOf(given, given.length + 1);
    more[given.length] = next;
    return more;
  }
}
