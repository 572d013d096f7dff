package dev.bimorph.language.interop;

import dev.bimorph.language.types.JavaClass;
import org.jspecify.annotations.Nullable;

/**
 * A Java type without type arguments, as a cast names it.
 *
 * @param javaClass null for a primitive type and for {@code void}
 * @param keyword such as {@code int} or {@code void}, or "" for a class
 */
public record ErasedType(@Nullable JavaClass javaClass, String keyword, boolean isArray) {
  public static final ErasedType OBJECT = of(JavaClass.of(Object.class));

  public static ErasedType of(JavaClass javaClass) {
    return new ErasedType(javaClass, "", false);
  }

  public static ErasedType primitive(String keyword) {
    return new ErasedType(null, keyword, false);
  }

  public ErasedType array() {
    return new ErasedType(javaClass, keyword, true);
  }

  public ErasedType element() {
    return new ErasedType(javaClass, keyword, false);
  }

  public boolean isPrimitive() {
    return javaClass == null && !isArray;
  }

  public boolean isVoid() {
    return keyword.equals("void");
  }
}
