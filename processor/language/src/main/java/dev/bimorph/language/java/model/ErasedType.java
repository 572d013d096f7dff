package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;
import org.jspecify.annotations.Nullable;

/**
 * A Java type without type arguments, as a cast names it.
 *
 * @param javaClass null for a primitive type and for {@code void}
 * @param keyword such as {@code int} or {@code void}, or "" for a class
 * @param dimensions how many pairs of brackets follow
 */
public record ErasedType(@Nullable JavaClass javaClass, String keyword, int dimensions) {
  public static final ErasedType OBJECT = of(JavaClass.of(Object.class));

  public static ErasedType of(JavaClass javaClass) {
    return new ErasedType(javaClass, "", 0);
  }

  public static ErasedType primitive(String keyword) {
    return new ErasedType(null, keyword, 0);
  }

  public ErasedType array() {
    return new ErasedType(javaClass, keyword, dimensions + 1);
  }

  public boolean isPrimitive() {
    return javaClass == null && dimensions == 0;
  }

  public boolean isVoid() {
    return keyword.equals("void");
  }

  @Override
  public String toString() {
    return (javaClass == null ? keyword : javaClass.qualifiedName()) + "[]".repeat(dimensions);
  }
}
