package dev.bimorph.runtime;

import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The value of a definition that is not a function, computed on first use, once. The caller
 * computes it between {@link #claim} and {@link #release}: a callback would double the stack that a
 * long chain of definitions needs.
 */
public final class Lazy {
  private final String definition;
  private final ReentrantLock lock;
  private volatile @Nullable Object value;
  private boolean computing;

  public Lazy(String definition) {
    this.definition = definition;
    this.lock = new ReentrantLock();
  }

  /** Values that name each other share a lock, so that two threads cannot deadlock on them. */
  public Lazy(String definition, Lazy sameGroup) {
    this.definition = definition;
    this.lock = sameGroup.lock;
  }

  /** If true, the caller must compute the value, {@link #set} it, and finally {@link #release}. */
  @SuppressWarnings("LockNotBeforeTry") // The caller has the try.
  public boolean claim() {
    if (value != null) {
      return false;
    }
    lock.lock();
    if (value == null && !computing) {
      computing = true;
      return true;
    }
    lock.unlock();
    return false;
  }

  public void set(Object computed) {
    value = computed;
  }

  public void release() {
    computing = false;
    lock.unlock();
  }

  public Object get() {
    Object known = value;
    if (known == null) {
      throw Cell.readTooEarly(definition, "it");
    }
    return known;
  }
}
