package dev.bimorph.processor.tools.report;

/** Escapes text for HTML, in ASCII, so that users' text stays text. */
final class Html {
  private Html() {}

  static String text(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case '\r' -> {}
                default ->
                    out.append(
                        c < 127 && (c >= ' ' || c == '\n' || c == '\t')
                            ? Character.toString(c)
                            : "&#" + c + ";");
              }
            });
    return out.toString();
  }
}
