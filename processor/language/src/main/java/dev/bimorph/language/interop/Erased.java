package dev.bimorph.language.interop;

import dev.bimorph.language.types.JavaClass;
import org.jspecify.annotations.Nullable;

/**
 * A Java type without type arguments, as a cast names it.
 *
 * @param javaClass null for a primitive type and for {@code void}
 * @param keyword such as {@code int} or {@code void}, or "" for a class
 */
public record Erased(@Nullable JavaClass javaClass, String keyword, boolean isArray) {
  public static final Erased OBJECT = of(JavaClass.of(Object.class));

  public static Erased of(JavaClass javaClass) {
    return new Erased(javaClass, "", false);
  }

  public static Erased primitive(String keyword) {
    return new Erased(null, keyword, false);
  }

  public Erased array() {
    return new Erased(javaClass, keyword, true);
  }

  public Erased element() {
    return new Erased(javaClass, keyword, false);
  }

  public boolean isPrimitive() {
    return javaClass == null && !isArray;
  }

  public boolean isVoid() {
    return keyword.equals("void");
  }
}
