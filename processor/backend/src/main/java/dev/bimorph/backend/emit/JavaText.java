package dev.bimorph.backend.emit;

import dev.bimorph.language.base.source.Escapes;
import java.util.ArrayList;
import java.util.List;

/** Java's string literals. */
final class JavaText {
  /** A longer string is written in pieces, so that its line can be broken. */
  private static final int LONGEST_STRING = 80;

  private JavaText() {}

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
