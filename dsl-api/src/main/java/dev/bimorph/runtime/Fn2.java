package dev.bimorph.runtime;

/** A function that does no work until it has two arguments, and so can take both at once. */
public interface Fn2 extends Fn {
  Object apply(Object first, Object second);

  @Override
  default Object apply(Object first) {
    return (Fn) second -> apply(first, second);
  }

  @Override
  default Object call(Object first, Object second, int depth) {
    return Depth.isAway()
        ? Depth.onCallersThread(there -> apply(first, second))
        : apply(first, second);
  }
}
