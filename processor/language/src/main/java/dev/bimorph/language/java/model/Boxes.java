package dev.bimorph.language.java.model;

import dev.bimorph.Unit;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The class that holds each scalar type's values. */
public final class Boxes {
  private static final Map<Head, JavaClass> CLASSES = new HashMap<>();
  private static final Map<String, Head> SCALARS = new HashMap<>();

  static {
    add(Head.INT, Integer.class);
    add(Head.BOOL, Boolean.class);
    add(Head.STRING, String.class);
    add(Head.UNIT, Unit.class);
    add(Head.LONG, Long.class);
    add(Head.DOUBLE, Double.class);
    add(Head.CHAR, Character.class);
    add(Head.FLOAT, Float.class);
    add(Head.SHORT, Short.class);
    add(Head.BYTE, Byte.class);
  }

  private Boxes() {}

  private static void add(Head scalar, Class<?> box) {
    CLASSES.put(scalar, JavaClass.of(box));
    SCALARS.put(box.getName(), scalar);
  }

  public static @Nullable JavaClass classOf(Head head) {
    return CLASSES.get(head);
  }

  public static @Nullable Head scalarOf(String qualifiedName) {
    return SCALARS.get(qualifiedName);
  }
}
