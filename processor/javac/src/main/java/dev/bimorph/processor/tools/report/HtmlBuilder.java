package dev.bimorph.processor.tools.report;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * HTML that is being written. A {@code tag} is ours, and may hold attributes; a {@code text} may be
 * the user's.
 */
final class HtmlBuilder {
  private static final Pattern CARETS = Pattern.compile(" +(\\^+)");

  private final StringBuilder out = new StringBuilder();

  HtmlBuilder markup(String html) {
    out.append(html);
    return this;
  }

  HtmlBuilder element(String tag, String text) {
    int space = tag.indexOf(' ');
    out.append('<')
        .append(tag)
        .append('>')
        .append(escaped(text))
        .append("</")
        .append(space < 0 ? tag : tag.substring(0, space))
        .append('>');
    return this;
  }

  HtmlBuilder link(String id, String text) {
    return element("a " + attribute("href", "#" + id), text);
  }

  /**
   * Where a line of source wraps, its carets would point at nothing, so each also holds the text
   * that it points at.
   */
  HtmlBuilder message(String style, String text) {
    markup("<pre class=\"" + style + "\">");
    String source = "";
    String separator = "";
    for (String line : text.split("\n", -1)) {
      Matcher carets = CARETS.matcher(line);
      markup(separator);
      separator = "\n";
      if (carets.lookingAt() && carets.start(1) < source.length()) {
        element(
                "span "
                    + attribute(
                        "data-carets",
                        source.substring(carets.start(1), Math.min(carets.end(), source.length()))),
                carets.group())
            .markup(escaped(line.substring(carets.end())));
      } else {
        source = line;
        markup(escaped(line));
      }
    }
    return markup("</pre>");
  }

  /** In ASCII, so that the page survives any encoding. */
  static String escaped(String text) {
    return Escapes.replacing(
        text,
        c ->
            switch (c) {
              case '<' -> "&lt;";
              case '>' -> "&gt;";
              case '&' -> "&amp;";
              case '"' -> "&quot;";
              case '\r' -> "";
              default -> Escapes.isPlainAscii(c) ? null : "&#" + c + ";";
            });
  }

  static String attribute(String name, String text) {
    return name + "=\"" + escaped(text) + "\"";
  }

  /** Files that lie beside this class. */
  HtmlBuilder resources(String... names) {
    for (String name : names) {
      try (InputStream in = requireNonNull(HtmlBuilder.class.getResourceAsStream(name))) {
        out.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }
    return this;
  }

  String text() {
    return out.toString();
  }
}
