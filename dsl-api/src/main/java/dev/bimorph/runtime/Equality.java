package dev.bimorph.runtime;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@code ==}. It agrees with {@code <=} and {@code >=} on numbers: {@code 0.00} equals {@code 0},
 * {@code -0.0} equals {@code 0.0}, and NaN equals nothing, also inside pairs, sums, lists and
 * {@code Optional}. Any other class has its own {@code equals}.
 *
 * <p>It takes no stack, since a recursive type nests those containers without bound.
 */
public final class Equality {
  /** Where the comparison stands, or null to compare by {@code equals} throughout. */
  private final @Nullable String site;

  /** The parts that are still to be compared, two by two. */
  private @Nullable Deque<Object> pending;

  private Equality(@Nullable String site) {
    this.site = site;
  }

  /** Throws if it meets a function or an object, for which there is no answer. */
  public static boolean of(Object left, Object right, String site) {
    Object a = left;
    Object b = right;
    if (a instanceof Optional<?> one && b instanceof Optional<?> other) {
      if (one.isEmpty() || other.isEmpty()) {
        return one.isEmpty() && other.isEmpty();
      }
      a = one.get();
      b = other.get();
    }
    // For these `equals` means `==`. Each has a call of its own, which the JIT can write out.
    if (a instanceof String text) {
      return text.equals(b);
    } else if (a instanceof Integer number) {
      return number.equals(b);
    } else if (a instanceof Character character) {
      return character.equals(b);
    }
    return a instanceof Enum<?> constant ? constant.equals(b) : new Equality(site).all(left, right);
  }

  static boolean byEquals(Object left, Object right) {
    return new Equality(null).all(left, right);
  }

  private boolean all(Object left, Object right) {
    boolean equal = outermost(left, right);
    while (equal && pending != null && !pending.isEmpty()) {
      equal = outermost(pending.remove(), pending.remove());
    }
    return equal;
  }

  private boolean outermost(Object left, Object right) {
    if (left instanceof Number) {
      // The JVM is slow to find that a class lacks an interface, such as List below.
      return leaves(left, right);
    } else if (left instanceof Pair<?, ?> a) {
      return right instanceof Pair<?, ?> b
          && parts(a.first(), b.first())
          && parts(a.second(), b.second());
    } else if (left instanceof Either.Left<?, ?> a) {
      return right instanceof Either.Left<?, ?> b && parts(a.value(), b.value());
    } else if (left instanceof Either.Right<?, ?> a) {
      return right instanceof Either.Right<?, ?> b && parts(a.value(), b.value());
    } else if (left instanceof Optional<?> a) {
      return right instanceof Optional<?> b && parts(a.orElse(null), b.orElse(null));
    } else if (left instanceof List && right instanceof List) {
      Iterator<?> theirs = Lists.readable(right).iterator();
      for (Object element : Lists.readable(left)) {
        if (!theirs.hasNext() || !parts(element, theirs.next())) {
          return false;
        }
      }
      return !theirs.hasNext();
    }
    return leaves(left, right);
  }

  /**
   * Compares them now, unless they have parts. Java may have put null inside one of its classes.
   */
  private boolean parts(@Nullable Object left, @Nullable Object right) {
    // An endless value from Java equals itself. Any other value may hold a NaN.
    if (left == null || right == null || (left == right && left instanceof Suspended)) {
      return left == right;
    }
    Object a = Boundary.present(left, "==");
    Object b = Boundary.present(right, "==");
    if (!(a instanceof Pair || a instanceof Either || a instanceof Optional || a instanceof List)) {
      return leaves(a, b);
    } else if (pending == null) {
      pending = new ArrayDeque<>();
    }
    pending.add(a);
    pending.add(b);
    return true;
  }

  private boolean leaves(Object left, Object right) {
    if (Depth.isOutOfReach(left)) {
      return (boolean) Depth.onCallersThread(there -> leaves(left, right));
    } else if (site == null) {
      return left.equals(right);
    } else if (left instanceof BigDecimal a && right instanceof BigDecimal b) {
      return a.compareTo(b) == 0;
    } else if ((left instanceof Double || left instanceof Float)
        && left.getClass() == right.getClass()) {
      return ((Number) left).doubleValue() == ((Number) right).doubleValue();
    } else if (left instanceof Obj) {
      throw Failures.failure(site, "objects cannot be compared");
    } else if (left instanceof Fn || (left instanceof Function && left.getClass().isSynthetic())) {
      throw Failures.failure(site, "functions cannot be compared");
    }
    return left.equals(right);
  }
}
