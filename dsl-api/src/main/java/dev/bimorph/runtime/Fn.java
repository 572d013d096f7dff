package dev.bimorph.runtime;

import java.util.function.Function;

/** A function made by a term. Unlike one from Java, it never returns null. */
@FunctionalInterface
public interface Fn extends Function<Object, Object> {
  /**
   * Applies it in tail position, so the result may be a {@link Jump}. {@link Tail} explains the
   * depth.
   */
  default Object tail(Object argument, int depth) {
    return apply(argument);
  }

  /** The same for two arguments. */
  default Object tail(Object first, Object second, int depth) {
    return Tail.fn(Tail.present(apply(first)), depth).tail(second, depth + 1);
  }
}
