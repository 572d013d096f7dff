package dev.bimorph;

import java.util.function.Supplier;

/**
 * The type of {@code lazy e}: a {@link Supplier} that computes its value once, also among threads.
 * A record declares a lazy component with it, as in {@code record Cell<A>(A head, Lazy<Cell<A>>
 * tail)}. Java may pass a lambda for one, which is then called at each {@code force}.
 */
public interface Lazy<A> extends Supplier<A> {}
