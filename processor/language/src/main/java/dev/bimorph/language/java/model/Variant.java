package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * One of the forms that values of a type can have, for the coverage check.
 *
 * @param key tells it from the other forms
 * @param name as a pattern would write it
 * @param index the type that its values have, such as {@code Expr<int>} for {@code Lit}, if it
 *     fixes or repeats a parameter of its interface; null if it fits the interface at any arguments
 */
public record Variant(Object key, String name, int arity, @Nullable Type index) {
  public Variant(Object key, String name, int arity) {
    this(key, name, arity, null);
  }
}
