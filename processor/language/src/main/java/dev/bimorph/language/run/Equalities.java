package dev.bimorph.language.run;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.runtime.ConsList;
import dev.bimorph.runtime.Equality;
import dev.bimorph.runtime.Ops;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@code ==}, as the runtime's {@link Equality} defines it. This one also counts its steps, since
 * values that share their parts can be exponentially large, and takes no stack for declared
 * records.
 */
final class Equalities {
  /** Two values to compare. Within a record that is by {@code equals}, and not as numbers. */
  private record Pending(@Nullable Object left, @Nullable Object right, boolean isInRecord) {}

  private Equalities() {}

  static boolean hold(Object left, Object right, Evaluator evaluator, Site site) {
    if (left instanceof Integer || left instanceof String || left instanceof Boolean) {
      return left.equals(right);
    }
    Deque<Pending> pending = new ArrayDeque<>(4);
    pending.push(new Pending(left, right, false));
    while (!pending.isEmpty()) {
      evaluator.spend(1);
      Pending next = pending.pop();
      Object a = next.left;
      Object b = next.right;
      List<?> ours = partsOf(a);
      List<?> theirs = partsOf(b);
      if (a == null || b == null || ours == null || theirs == null) {
        if (!leaves(next, evaluator, site)) {
          return false;
        }
      } else if (ours.size() != theirs.size() || !haveOneConstructor(a, b)) {
        return false;
      } else if (a != b || !(next.isInRecord || a instanceof DeclaredValue)) {
        for (int i = ours.size() - 1; i >= 0; i--) {
          pending.push(
              new Pending(
                  ours.get(i), theirs.get(i), next.isInRecord || a instanceof DeclaredValue));
        }
      }
    }
    return true;
  }

  private static boolean haveOneConstructor(Object a, Object b) {
    return a instanceof DeclaredValue ours
        ? b instanceof DeclaredValue theirs && ours.form.equals(theirs.form)
        : a instanceof List ? b instanceof List : a.getClass() == b.getClass();
  }

  /** Null for a value that has none. A list has its head and its tail. */
  private static @Nullable List<?> partsOf(@Nullable Object value) {
    if (value instanceof Pair<?, ?> pair) {
      return Arrays.asList(pair.first(), pair.second());
    } else if (value instanceof Either<?, ?> either) {
      return List.of(either.isLeft() ? Ops.left(either) : Ops.right(either));
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? List.of(optional.get()) : List.of();
    } else if (value instanceof List) {
      ConsList list = ConsList.from(value);
      return list.isEmpty() ? List.of() : List.of(list.head(), list.tail());
    }
    return value instanceof DeclaredValue declared ? Arrays.asList(declared.components) : null;
  }

  private static boolean leaves(Pending pair, Evaluator evaluator, Site site) {
    Object a = pair.left;
    Object b = pair.right;
    if (a == null
        || b == null
        || a instanceof Integer
        || a instanceof Long
        || a instanceof Character
        || a instanceof Enum) {
      return Objects.equals(a, b);
    } else if (a instanceof ObjectValue && !pair.isInRecord) {
      throw site.failure(evaluator, "objects cannot be compared");
    }
    return (Boolean)
        evaluator.inJava(
            both -> pair.isInRecord ? a.equals(b) : Equality.of(a, b, site.text()),
            new Object[0],
            site);
  }
}
