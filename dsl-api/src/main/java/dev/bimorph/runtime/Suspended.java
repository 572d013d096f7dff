package dev.bimorph.runtime;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A side of a pair or a sum that has not been read from Java yet.
 *
 * <p>A value of a recursive type that comes from Java is copied whole, like a list, if it ends
 * within {@link #DEPTH} levels. If it goes deeper, or never ends, the copying stops there, and the
 * rest is read as far as the term looks. No part is read twice, since Java may draw it from an
 * iterator. A suspension is never a value by itself: whoever takes a side out forces it.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public sealed class Suspended implements Serializable permits FixedPoint {
  private static final long serialVersionUID = 1L;
  private static final int DEPTH = 500;

  private static final ThreadLocal<Copy> COPY = ThreadLocal.withInitial(Copy::new);

  /** Until the first one is made, no value needs to be searched for them. */
  private static volatile boolean anyMade;

  /** How far a thread has come in copying a value. */
  private static final class Copy {
    int depth;

    /** Once one branch is cut off, all others are, or an endless tree would never be done. */
    boolean stopped;
  }

  private transient @Nullable Supplier<Object> reading;
  private transient @Nullable Object value;

  Suspended(@Nullable Supplier<Object> reading) {
    this.reading = reading;
  }

  /** Converts a side of a pair or a sum that holds a recursive type, now or later. */
  public static Object side(Object given, String source, Boundary.Conversion conversion) {
    Copy copy = COPY.get();
    if (copy.stopped || copy.depth == DEPTH) {
      copy.stopped = true;
      anyMade = true;
      return new Suspended(() -> conversion.convert(given, source));
    }
    copy.depth++;
    try {
      return conversion.convert(given, source);
    } finally {
      copy.depth--;
      if (copy.depth == 0) {
        copy.stopped = false;
      }
    }
  }

  Object read() {
    return Depth.isAway() ? Depth.onCallersThread(there -> readOnce()) : readOnce();
  }

  private synchronized Object readOnce() {
    if (reading != null) {
      Copy copy = COPY.get();
      boolean stopped = copy.stopped;
      copy.stopped = true;
      try {
        value = reading.get();
        reading = null;
      } finally {
        copy.stopped = stopped;
      }
    }
    return Boundary.present(value, "a recursive value");
  }

  /** The same value without a suspension in its outermost {@code levels}, for Java to look into. */
  public static Object readTo(Object value, int levels) {
    return anyMade ? read(value, levels) : value;
  }

  private static Object read(Object side, int levels) {
    Object value = side instanceof Suspended later ? later.read() : side;
    if (levels == 0) {
      return value;
    } else if (value instanceof Pair<?, ?> pair) {
      return new Pair<>(read(pair.first(), levels - 1), read(pair.second(), levels - 1));
    } else if (value instanceof Either.Left<?, ?> left) {
      return new Either.Left<>(read(left.value(), levels - 1));
    } else if (value instanceof Either.Right<?, ?> right) {
      return new Either.Right<>(read(right.value(), levels - 1));
    }
    return value instanceof ConsList list
        ? Boundary.list(list, "a list", (element, source) -> read(element, levels - 1))
        : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other != null && Equality.byEquals(read(), Boundary.present(other, "equals"));
  }

  private Object writeReplace() {
    return read();
  }

  @Override
  public int hashCode() {
    return read().hashCode();
  }

  @Override
  public String toString() {
    return "...";
  }
}
