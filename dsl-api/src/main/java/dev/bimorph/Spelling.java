package dev.bimorph;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** How Java's values and members are spelled in the text notation. */
final class Spelling {
  private static final String UNREADABLE = "(fail \"Java code that cannot be read here\")";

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
    if (value instanceof Float || value instanceof Short || value instanceof Byte) {
      return value(
          value instanceof Float real
              ? (Object) real.doubleValue()
              : (Object) ((Number) value).intValue());
    }
    boolean literal =
        value instanceof Integer || value instanceof Double || value instanceof Boolean;
    return literal ? value.toString() : Constants.spelled(value);
  }

  static String type(Class<?> type) {
    String name = Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
    return type.getPackageName().equals("java.lang") ? name.substring("java.lang.".length()) : name;
  }

  static String constructor(Class<?> type) {
    return type.isRecord() ? type(type) : type(type) + ".new";
  }

  /** A reference to a method of a class, or of a constant. */
  static String method(Serializable reference) {
    return read(
        reference,
        (lambda, owner) -> {
          String name = lambda.getImplMethodName();
          if (name.startsWith("lambda$")) {
            return UNREADABLE;
          } else if (lambda.getCapturedArgCount() > 0) {
            return Constants.named(
                    lambda.getCapturedArg(0), load(lambda.getCapturingClass(), reference))
                + "."
                + name;
          }
          return name.equals("<init>") ? constructor(owner) : type(owner) + "." + name;
        });
  }

  static String name(Serializable reference) {
    return read(reference, (lambda, owner) -> lambda.getImplMethodName());
  }

  /** The class of a referenced method as a type, with a variable for each of its parameters. */
  static String owner(Serializable reference) {
    return read(
        reference,
        (lambda, owner) -> {
          StringJoiner variables = new StringJoiner(", ", "<", ">").setEmptyValue("");
          IntStream.range(0, owner.getTypeParameters().length).forEach(i -> variables.add("a" + i));
          return type(owner) + variables;
        });
  }

  static boolean isLambda(Serializable function) {
    String name = name(function);
    return name.startsWith("lambda$") || name.equals(UNREADABLE);
  }

  /** A method reference tells its name only through its serialised form. */
  private static String read(
      Serializable reference, BiFunction<SerializedLambda, Class<?>, String> reader) {
    try {
      Method writeReplace = reference.getClass().getDeclaredMethod("writeReplace");
      writeReplace.setAccessible(true);
      SerializedLambda lambda = (SerializedLambda) writeReplace.invoke(reference);
      return reader.apply(lambda, load(lambda.getImplClass(), reference));
    } catch (ReflectiveOperationException | RuntimeException closed) {
      return UNREADABLE;
    }
  }

  private static Class<?> load(String internalName, Object neighbour) {
    try {
      return Class.forName(
          internalName.replace('/', '.'), false, neighbour.getClass().getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException(missing);
    }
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
