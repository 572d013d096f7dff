package dev.bimorph.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The value of a definition that is not a function, computed on first use, once. The caller
 * computes it itself, synchronized on {@link #lock}: a callback would multiply the stack that a
 * long chain of definitions needs, and only a monitor is sure to be released when that stack
 * overflows.
 */
public final class Lazy {
  private final String site;
  private final Object lock;
  private volatile @Nullable Object value;
  private @Nullable Thread computing;

  public Lazy(String site) {
    this.site = site;
    this.lock = new Object();
  }

  /** Values that name each other share a lock, so that two threads cannot deadlock on them. */
  public Lazy(String site, Lazy sameGroup) {
    this.site = site;
    this.lock = sameGroup.lock;
  }

  /**
   * The same for a cycle across classes, none of which may wait for another to be initialised.
   * Equal string constants are one object.
   */
  public Lazy(String site, String cycle) {
    this.site = site;
    this.lock = cycle;
  }

  public boolean isSet() {
    return value != null;
  }

  public Object lock() {
    return lock;
  }

  /** If true, the caller must compute the value, {@link #set} it, and finally {@link #release}. */
  public boolean claim() {
    if (value != null || Thread.currentThread().equals(computing)) {
      return false;
    }
    computing = Thread.currentThread();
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

  public Object get() {
    Object known = value;
    if (known == null) {
      throw Cell.readTooEarly(site, "it");
    }
    return known;
  }
}
