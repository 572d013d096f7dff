package dev.bimorph.backend.emit;

import com.palantir.javapoet.CodeBlock;
import dev.bimorph.language.base.source.Escapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Small pieces of Java source. */
final class JavaText {
  /** A longer string is written in pieces, so that its line can be broken. */
  private static final int LONGEST_STRING = 80;

  private JavaText() {}

  /** Like {@link CodeBlock#of}, where {@code $L} also takes an expression or a list. */
  static CodeBlock format(String format, Object... arguments) {
    Object[] plain = new Object[arguments.length];
    Arrays.setAll(plain, i -> literal(arguments[i]));
    return CodeBlock.of(format, plain);
  }

  private static Object literal(Object argument) {
    if (!(argument instanceof List<?> parts)) {
      return argument instanceof JavaExpr expression ? expression.code() : argument;
    }
    return format(String.join(", ", Collections.nCopies(parts.size(), "$L")), parts.toArray());
  }

  /** A constant expression for a string, which binds as tightly as a literal. */
  static String quoted(String value) {
    String whole = Escapes.toAscii(Escapes.quote(value, '"'));
    if (whole.length() <= LONGEST_STRING) {
      return whole;
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    int width = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      width += c > '~' ? 6 : c < ' ' || c == '"' || c == '\\' ? 4 : 1;
      if (width > LONGEST_STRING || i == value.length() - 1) {
        pieces.add(Escapes.toAscii(Escapes.quote(value.substring(start, i + 1), '"')));
        start = i + 1;
        width = 0;
      }
    }
    return pieces.size() == 1 ? whole : "(" + String.join(" + ", pieces) + ")";
  }
}
