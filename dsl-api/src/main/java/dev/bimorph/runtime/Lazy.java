package dev.bimorph.runtime;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The value of a definition that is not a function, computed on first use, once. The caller
 * computes it itself, synchronized on {@link #lock}: a callback would multiply the stack that a
 * long chain of definitions needs, and only a monitor is sure to be released when that stack
 * overflows.
 *
 * <p>Each value has a lock of its own, so a computation can hand work that needs another value to
 * other threads. Values that need each other would then deadlock two threads. That is seen before
 * it happens, and fails as it does on one thread.
 */
public final class Lazy {
  /** The value that each thread is about to lock. */
  private static final Map<Thread, Lazy> AWAITED = new ConcurrentHashMap<>();

  private final String site;
  private volatile @Nullable Object value;
  private volatile @Nullable Thread computing;

  public Lazy(String site) {
    this.site = site;
  }

  public boolean isSet() {
    return value != null;
  }

  /** Throws if the value is waiting for this very thread, directly or through others. */
  public Object lock() {
    Thread self = Depth.caller();
    AWAITED.put(self, this);
    Set<Thread> seen = new HashSet<>();
    for (Thread owner = computing; owner != null && seen.add(owner); ) {
      if (owner.equals(self)) {
        AWAITED.remove(self);
        throw Cell.readTooEarly(site, "it");
      }
      Lazy next = AWAITED.get(owner);
      owner = next == null ? null : next.computing;
    }
    return this;
  }

  /** If true, the caller must compute the value, {@link #set} it, and finally {@link #release}. */
  public boolean claim() {
    AWAITED.remove(Depth.caller());
    if (value != null) {
      return false;
    }
    computing = Depth.caller();
    return true;
  }

  /** Returns its argument. */
  public Object set(Object computed) {
    value = computed;
    return computed;
  }

  public void release() {
    computing = null;
  }

  /** The value, once it {@link #isSet}. */
  public Object get() {
    return requireNonNull(value);
  }
}
