package dev.bimorph.runtime;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Converts values that cross between Java and terms. A {@code source} says where Java's value came
 * from, for the message if it is null.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Boundary {
  /** Converts one part of a list, pair or sum. */
  @FunctionalInterface
  public interface Conversion {
    Object convert(Object value, String source);
  }

  private Boundary() {}

  /** Gives an erased value the Java type that inference proved it to have. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> T typed(Object value) {
    return (T) value;
  }

  /** Generic Java code may have taken the value out of a pair or a sum before it was read. */
  public static Object present(@Nullable Object value, String source) {
    if (value == null) {
      throw nullFrom(source);
    }
    return value instanceof Suspended later ? later.read() : value;
  }

  /**
   * Like {@link #present}, for a value that Java declares with a class, and which so is not
   * suspended.
   */
  public static <T> T nonNull(@Nullable T value, String source) {
    if (value == null) {
      throw nullFrom(source);
    }
    return value;
  }

  /** It stands apart, so that the checks are small enough for the JIT to write out everywhere. */
  private static NullPointerException nullFrom(String source) {
    return new NullPointerException("null from " + source);
  }

  /** Like {@link #present}, for a value that may be null. */
  public static @Nullable Object orNull(@Nullable Object value) {
    return value instanceof Suspended later ? later.read() : value;
  }

  /**
   * The source of something inside a value, such as "a call of " it. It stops growing, since a
   * recursive type takes the same step without end.
   */
  public static String within(String step, String source) {
    return source.indexOf(step) == source.lastIndexOf(step) ? step + source : source;
  }

  /** Reads a Java list once; one that a term made is already immutable and free of nulls. */
  public static ConsList list(@Nullable Object list, String source) {
    return list instanceof ConsList ours ? ours : list(list, source, Boundary::present);
  }

  public static ConsList list(@Nullable Object list, String source, Conversion element) {
    if (list != null && Depth.isOutOfReach(list)) {
      return (ConsList) Depth.onCallersThread(there -> list(list, source, element));
    }
    ConsList.Builder copy = new ConsList.Builder();
    for (Object item : (Iterable<?>) present(list, source)) {
      if (item == null) {
        throw new NullPointerException("null in a list from " + source);
      }
      copy.add(element.convert(item, source));
    }
    return copy.finish(ConsList.NIL);
  }

  public static Object pair(
      @Nullable Object pair, String source, Conversion first, Conversion second) {
    Pair<?, ?> parts = (Pair<?, ?>) present(pair, source);
    Object a = first.convert(present(parts.first(), source), source);
    Object b = second.convert(present(parts.second(), source), source);
    return a == parts.first() && b == parts.second() ? parts : new Pair<>(a, b);
  }

  public static Object either(
      @Nullable Object either, String source, Conversion left, Conversion right) {
    return present(either, source) instanceof Either.Left<?, ?> side
        ? new Either.Left<>(left.convert(present(side.value(), source), source))
        : new Either.Right<>(
            right.convert(
                present(((Either.Right<?, ?>) present(either, source)).value(), source), source));
  }

  /** Converts a value that may be null, and then stays so. */
  public static @Nullable Object unlessNull(
      @Nullable Object value, String source, Conversion conversion) {
    return value == null ? null : conversion.convert(value, source);
  }

  /** A copy of an array, as a list. */
  public static ConsList fromArray(@Nullable Object array, String source, Conversion element) {
    return list(Lists.view(array, source, (item, from) -> item, null), source, element);
  }

  /** What a term has for Java's {@code Void}, whose only value is null. */
  public static Object unit(@Nullable Object nothing) {
    return Unit.UNIT;
  }

  /** What Java has for a term's {@code ()} where it wants a {@code Void}. */
  public static @Nullable Object nothing(@Nullable Object unit) {
    return null;
  }
}
