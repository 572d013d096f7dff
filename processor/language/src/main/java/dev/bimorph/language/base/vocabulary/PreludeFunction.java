package dev.bimorph.language.base.vocabulary;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the prelude that the compiler knows by name, because it chooses their type,
 * fuses them or inlines them. Each is named as its field in {@code Prelude}.
 *
 * <p>Some are overloaded like the operators: {@code sum} is defined for {@code int}, and at any
 * other type it is a method of the runtime's {@code ByType}, such as {@code sumLong}.
 */
public enum PreludeFunction {
  ID,
  COMPOSE,
  FLIP,
  CURRY,
  UNCURRY,
  SWAP,
  MAP_FIRST,
  MAP_SECOND,
  MAP,
  FILTER,
  FOLD_LEFT,
  FOLD_RIGHT,
  COUNT,
  LENGTH,
  NTH,
  FIRST,
  TAKE,
  RANGE,
  GROUP_BY,
  ANY,
  ALL,
  CONTAINS,
  DISTINCT,
  SUM("sum", Overloading.FOR_EACH_NUMBER),
  SUM_ON("sumOn", Overloading.FOR_EACH_NUMBER),
  ABS("abs", Overloading.NUMBERS),
  MIN("min", Overloading.COMPARABLE),
  MAX("max", Overloading.COMPARABLE),
  MINIMUM("minimum", Overloading.COMPARABLE),
  MAXIMUM("maximum", Overloading.COMPARABLE),
  MIN_ON("minOn", Overloading.COMPARABLE),
  MAX_ON("maxOn", Overloading.COMPARABLE),
  SORT("sort", Overloading.COMPARABLE),
  SORT_ON("sortOn", Overloading.COMPARABLE);

  /** The types that may take the place of {@code int}. */
  public enum Overloading {
    NONE,
    NUMBERS,
    /** Numbers, with a method for each type, since the empty list does not tell its zero. */
    FOR_EACH_NUMBER,
    COMPARABLE
  }

  private static final JavaClass BY_TYPE =
      new JavaClass("dev.bimorph.runtime", List.of("ByType"), true, true);
  private static final Map<String, PreludeFunction> BY_FIELD = new HashMap<>();
  private static final Map<String, PreludeFunction> BY_METHOD = new HashMap<>();

  static {
    for (PreludeFunction function : values()) {
      BY_FIELD.put(function.name(), function);
      for (Head number : List.of(Head.LONG, Head.DOUBLE, Head.BIG_DECIMAL, Head.BIG_INTEGER)) {
        BY_METHOD.put(function.methodAt(number), function);
      }
    }
  }

  private final String method;
  private final Overloading overloading;

  PreludeFunction() {
    this("", Overloading.NONE);
  }

  PreludeFunction(String method, Overloading overloading) {
    this.method = method;
    this.overloading = overloading;
  }

  /** Null if the compiler knows nothing special of that field of the prelude. */
  public static @Nullable PreludeFunction ofField(String field) {
    return BY_FIELD.get(field);
  }

  /** The function that {@link #at} made this constant from; null for any other constant. */
  public static @Nullable PreludeFunction of(Constant constant) {
    return constant instanceof Constant.Foreign java
            && java.member().declaration() == null
            && java.member().owner().equals(BY_TYPE)
        ? BY_METHOD.get(java.member().name())
        : null;
  }

  public Overloading overloading() {
    return overloading;
  }

  /**
   * An overloaded function with {@code operand} in the place of {@code int}, which gives it this
   * type.
   */
  public Constant at(Head operand, Type type, int arity) {
    return new Constant.Foreign(
        new JavaMember(
            JavaMember.Invocation.STATIC_METHOD,
            BY_TYPE,
            methodAt(operand),
            Collections.nCopies(arity, JavaSlot.OBJECT),
            JavaSlot.OBJECT,
            type,
            false,
            null,
            List.of()));
  }

  private String methodAt(Head operand) {
    return overloading == Overloading.FOR_EACH_NUMBER
        ? method
            + Objects.requireNonNullElse(Boxes.classOf(operand), operand.javaClass()).simpleName()
        : method;
  }
}
