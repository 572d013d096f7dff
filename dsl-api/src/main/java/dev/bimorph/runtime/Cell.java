package dev.bimorph.runtime;

import dev.bimorph.EvaluationException;
import org.jspecify.annotations.Nullable;

/** Holds a local recursive value that is not a function, while and after it is computed. */
public final class Cell {
  private final String definition;
  private final String name;
  private @Nullable Object value;
  private @Nullable Thread filling;

  public Cell(String definition, String name) {
    this.definition = definition;
    this.name = name;
  }

  public Object get() {
    if (value == null) {
      throw readTooEarly(definition, name);
    }
    return value;
  }

  /** Whether the caller is to fill it. If not, it is full, or this thread is already filling it. */
  public boolean claim() {
    if (value != null || Thread.currentThread().equals(filling)) {
      return false;
    }
    filling = Thread.currentThread();
    return true;
  }

  public Object set(Object computed) {
    value = computed;
    return computed;
  }

  static EvaluationException readTooEarly(String definition, String name) {
    return new EvaluationException(definition, name + " was read before it had a value");
  }
}
