package dev.bimorph.language.base.vocabulary;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the prelude that the compiler knows by name, because it fuses or inlines them.
 * Each is named as its field in {@code Prelude}.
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
  FLAT_MAP,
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
  MIN,
  MAX,
  SUM,
  SUM_ON;

  private static final Map<String, PreludeFunction> BY_FIELD =
      Arrays.stream(values())
          .collect(Collectors.toMap(PreludeFunction::name, function -> function));

  /** Null if the compiler knows nothing special of that field of the prelude. */
  public static @Nullable PreludeFunction ofField(String field) {
    return BY_FIELD.get(field);
  }
}
