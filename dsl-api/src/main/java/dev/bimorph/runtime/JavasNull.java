package dev.bimorph.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code null} in a term compiles to. It only ever goes straight to a parameter of Java's.
 */
public final class JavasNull {
  @SuppressWarnings("exports") // Users need not read JSpecify: the jar has its own copy.
  public static final @Nullable Object NULL = null;

  private JavasNull() {}
}
