package dev.bimorph.language.base.source;

import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
    return quote + replacing(value, c -> inLiteral(c, quote)) + quote;
  }

  private static @Nullable String inLiteral(int c, char quote) {
    if (c == quote || c == '\\' || c == '\n') {
      return "\\" + (c == '\n' ? 'n' : (char) c);
    } else if (c == 0x85 || c == 0x2028 || c == 0x2029) {
      return unicode(c); // JavaPoet would break the line here.
    }
    return c < ' ' || c == 127 ? "\\" + Integer.toOctalString(512 + c).substring(1) : null;
  }

  /** Writes all but ASCII as Unicode escapes, so that the text survives any encoding. */
  public static String toAscii(String text) {
    return replacing(text, c -> isPlainAscii(c) ? null : unicode(c));
  }

  /** Whether it is printable ASCII, a tab or a line feed. */
  public static boolean isPlainAscii(int c) {
    return c < 127 && (c >= ' ' || c == '\n' || c == '\t');
  }

  /** Replaces each code point for which {@code escape} gives a text. */
  public static String replacing(String text, IntFunction<@Nullable String> escape) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      String escaped = escape.apply(c);
      if (escaped != null) {
        out.append(text, done, i).append(escaped);
        done = i + Character.charCount(c);
      }
      i += Character.charCount(c);
    }
    return done == 0 ? text : out.append(text, done, text.length()).toString();
  }

  private static String unicode(int c) {
    return Character.isBmpCodePoint(c)
        ? "\\u" + Integer.toHexString(0x10000 + c).substring(1)
        : unicode(Character.highSurrogate(c)) + unicode(Character.lowSurrogate(c));
  }
}
