package dev.bimorph;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Spells a Java object as a term that makes an equal one. At run time nothing tells how the source
 * made it.
 */
final class Constants {
  private Constants() {}

  static String spelled(Object value) {
    if (value instanceof Class<?> type) {
      return Spelling.type(type) + ".class";
    } else if (value instanceof Optional<?> optional) {
      return optional.map(content -> "Some " + argument(content)).orElse("None");
    } else if (value instanceof Collection<?> all) {
      String list = all.stream().map(Spelling::value).collect(Collectors.joining(", ", "[", "]"));
      return value instanceof Set ? "Prelude.TO_SET " + list : list;
    } else if (value instanceof Map<?, ?> map) {
      return "Prelude.TO_MAP "
          + spelled(
              map.entrySet().stream()
                  .map(entry -> new Pair<>(entry.getKey(), entry.getValue()))
                  .toList());
    } else if (value instanceof Pair<?, ?> pair) {
      return "(" + Spelling.value(pair.first()) + ", " + Spelling.value(pair.second()) + ")";
    }
    return field(value.getClass(), value::equals)
        .or(() -> value instanceof Record ? components(value) : parsed(value))
        .orElseGet(() -> "(fail " + Spelling.value("the constant " + value) + ")");
  }

  /** The constant by its name if {@code user} has it, and else as it is spelled. */
  static String named(Object value, Class<?> user) {
    return field(user, other -> other == value).orElseGet(() -> "(" + Spelling.value(value) + ")");
  }

  private static String argument(Object value) {
    return new Notation().term(Term.of(value), Notation.Level.SELECTION).toString();
  }

  private static Optional<String> field(Class<?> owner, Predicate<Object> isWanted) {
    for (Field field : owner.getDeclaredFields()) {
      try {
        if (Modifier.isStatic(field.getModifiers())
            && !Modifier.isPrivate(field.getModifiers())
            && field.trySetAccessible()
            && isWanted.test(field.get(null))) {
          return Optional.of(Spelling.type(owner) + "." + field.getName());
        }
      } catch (IllegalAccessException closed) {
        break;
      }
    }
    return Optional.empty();
  }

  private static Optional<String> components(Object record) {
    StringBuilder text = new StringBuilder(Spelling.type(record.getClass()));
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.trySetAccessible();
        text.append(' ').append(argument(accessor.invoke(record)));
      }
      return Optional.of(text.toString());
    } catch (ReflectiveOperationException closed) {
      return Optional.empty();
    }
  }

  /** Most value classes can read back their own {@code toString}. */
  private static Optional<String> parsed(Object value) {
    Class<?> type = value.getClass();
    return Stream.<Executable>concat(
            Arrays.stream(type.getConstructors()), Arrays.stream(type.getMethods()))
        .filter(reader -> readsBack(reader, value))
        .map(
            reader ->
                (reader instanceof Method
                        ? Spelling.type(type) + "." + reader.getName()
                        : Spelling.constructor(type))
                    + " "
                    + Spelling.value(value.toString()))
        .min(Comparator.naturalOrder());
  }

  /** Only the JDK's classes are tried, since a user's constructor might do anything. */
  private static boolean readsBack(Executable reader, Object value) {
    boolean isParser =
        !(reader instanceof Method)
            || (Modifier.isStatic(reader.getModifiers())
                && reader.getName().matches("parse|of|valueOf|fromString"));
    if (!isParser
        || !value.getClass().getPackageName().matches("java\\.(math|time|util)")
        || reader.getParameterCount() != 1
        || !reader.getParameterTypes()[0].isAssignableFrom(String.class)) {
      return false;
    }
    try {
      return value.equals(
          reader instanceof Method method
              ? method.invoke(null, value.toString())
              : ((java.lang.reflect.Constructor<?>) reader).newInstance(value.toString()));
    } catch (ReflectiveOperationException unreadable) {
      return false;
    }
  }
}
