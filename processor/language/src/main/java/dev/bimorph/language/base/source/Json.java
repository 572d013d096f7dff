package dev.bimorph.language.base.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a JSON object in ASCII. It is safe inside an HTML {@code script} too, since it has no
 * {@code <} that begins a tag.
 */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** The value is a string, a number, a boolean, another object, or a list or map of those. */
  public Json put(String name, Object value) {
    members.put(name, value);
    return this;
  }

  @Override
  public String toString() {
    return of(members);
  }

  public static String of(Object value) {
    StringBuilder out = new StringBuilder();
    write(value, out);
    return out.toString();
  }

  private static void write(Object value, StringBuilder out) {
    String separator = "";
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      for (Map.Entry<?, ?> member : map.entrySet()) {
        write(member.getKey(), out.append(separator));
        write(member.getValue(), out.append(':'));
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (Object element : list) {
        write(element, out.append(separator));
        separator = ",";
      }
      out.append(']');
    } else if (value instanceof Json object) {
      write(object.members, out);
    } else if (value instanceof String text) {
      out.append(quoted(text));
    } else {
      out.append(value);
    }
  }

  private static String quoted(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\t", "\\t")
            .replace("</", "\\u003c/")
            .replace("<!", "\\u003c!");
    return '"' + Escapes.toAscii(escaped) + '"';
  }
}
