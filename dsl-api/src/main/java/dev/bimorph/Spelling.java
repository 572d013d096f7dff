package dev.bimorph;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;

/** How Java's values and members are spelled in the text notation. */
final class Spelling {
  private Spelling() {}

  static String value(Object value) {
    if (value instanceof String text) {
      return quoted(text, '"');
    }
    if (value instanceof Character character) {
      return quoted(character.toString(), '\'');
    }
    if (value instanceof Long) {
      return value + "L";
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      return number.isNaN()
          ? "Double.NaN"
          : number > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
    }
    if (value instanceof Enum<?> constant) {
      return type(constant.getDeclaringClass()) + "." + constant.name();
    }
    boolean literal =
        value instanceof Integer || value instanceof Double || value instanceof Boolean;
    return literal ? value.toString() : constant(value);
  }

  static String type(Class<?> type) {
    String name = Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
    return type.getPackageName().equals("java.lang") ? name.substring("java.lang.".length()) : name;
  }

  static String constructor(Class<?> type) {
    return type.isRecord() ? type(type) : type(type) + ".new";
  }

  /** A method reference tells its name only through its serialised form. */
  static String method(Serializable reference) {
    try {
      Method writeReplace = reference.getClass().getDeclaredMethod("writeReplace");
      writeReplace.setAccessible(true);
      SerializedLambda lambda = (SerializedLambda) writeReplace.invoke(reference);
      String owner = lambda.getImplClass().replace('/', '.');
      Class<?> type = Class.forName(owner, false, reference.getClass().getClassLoader());
      String name = lambda.getImplMethodName();
      return name.equals("<init>") ? constructor(type) : type(type) + "." + name;
    } catch (ReflectiveOperationException | RuntimeException closed) {
      return "(fail \"a method reference whose name cannot be read\")";
    }
  }

  /** Looks for the constant in its own class, where {@code BigDecimal.ZERO} and its like are. */
  private static String constant(Object value) {
    for (Field field : value.getClass().getFields()) {
      try {
        if (Modifier.isStatic(field.getModifiers()) && value.equals(field.get(null))) {
          return type(field.getDeclaringClass()) + "." + field.getName();
        }
      } catch (IllegalAccessException closed) {
        break;
      }
    }
    return "(fail " + quoted("the constant " + value, '"') + ")";
  }

  private static String quoted(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c < ' ') {
        out.append('\\').append(Integer.toOctalString(512 + c), 1, 4);
      } else {
        out.append(c);
      }
    }
    return out.append(quote).toString();
  }
}
