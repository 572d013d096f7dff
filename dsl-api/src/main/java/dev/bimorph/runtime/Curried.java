package dev.bimorph.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function of many parameters that still lacks two or more of its arguments. */
final class Curried implements Tail.Step2, Definitions.Named {
  private final int missing;
  private final Object[] given;
  private final Tail.Code code;

  private Curried(int missing, Object[] given, Tail.Code code) {
    this.missing = missing;
    this.given = given;
    this.code = code;
  }

  /** Calls {@code code} with {@code given} and {@code missing} more arguments, once it has them. */
  static Fn of(int missing, Object[] given, Tail.Code code) {
    return missing == 1
        ? (Tail.Step) (last, depth) -> code.call(append(given, last), depth + 2 * Tail.FRAME)
        : new Curried(missing, given, code);
  }

  @Override
  public Object apply(Object next) {
    return of(missing - 1, append(given, next), code);
  }

  @Override
  public Object call(Object first, Object second, int depth) {
    Object[] more = Arrays.copyOf(given, given.length + 2);
    more[given.length] = first;
    more[given.length + 1] = second;
    return missing == 2 ? code.call(more, depth + Tail.FRAME) : of(missing - 2, more, code);
  }

  private static Object[] append(Object[] given, Object next) {
    Object[] more = Arrays.copyOf(given, given.length + 1);
    more[given.length] = next;
    return more;
  }

  /** A definition makes a new one each time that it is named, and all are the same function. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Curried that
            && given.length == 0
            && that.given.length == 0
            && code.equals(that.code));
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }
}
