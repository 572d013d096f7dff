package dev.bimorph.language.base.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java's escapes in strings and characters, which the text notation shares. */
public final class Escapes {
  /** Compiled on first use, which most builds never reach. */
  private static final class Syntax {
    static final Pattern ESCAPE =
        Pattern.compile("\\\\(?:[btnfrs\"'\\\\]|u+\\p{XDigit}{4}|[0-3][0-7]{2}|[0-7]{1,2})");
  }

  private Escapes() {}

  public static Matcher in(String text) {
    return Syntax.ESCAPE.matcher(text);
  }

  /** The character that a match of {@link #in} stands for. */
  public static char meaning(String escape) {
    return escape.charAt(1) == 'u'
        ? (char) Integer.parseInt(escape.substring(escape.length() - 4), 16)
        : escape.translateEscapes().charAt(0);
  }

  /** A literal in quotes, which Java and the text notation both read back as {@code value}. */
  public static String quote(String value, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == quote || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c == 0x85 || c == 0x2028 || c == 0x2029) {
        out.append(toAscii(String.valueOf(c))); // JavaPoet would break the line here
      } else if (c < ' ' || c == 127) {
        out.append('\\').append(Integer.toOctalString(512 + c), 1, 4);
      } else {
        out.append(c);
      }
    }
    return out.append(quote).toString();
  }

  /** Writes all but ASCII as Unicode escapes, so that the text survives any encoding. */
  public static String toAscii(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 127 && (c >= ' ' || c == '\n' || c == '\t')) {
        out.append(c);
      } else {
        out.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
      }
    }
    return out.toString();
  }
}
