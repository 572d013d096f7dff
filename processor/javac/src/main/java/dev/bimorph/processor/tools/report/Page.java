package dev.bimorph.processor.tools.report;

import static java.util.Objects.requireNonNull;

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
final class Page {
  private static final Pattern CARETS = Pattern.compile(" +(\\^+)");

  private final StringBuilder out = new StringBuilder();

  Page markup(String html) {
    out.append(html);
    return this;
  }

  Page element(String tag, String text) {
    int space = tag.indexOf(' ');
    out.append('<')
        .append(tag)
        .append('>')
        .append(Html.text(text))
        .append("</")
        .append(space < 0 ? tag : tag.substring(0, space))
        .append('>');
    return this;
  }

  Page link(String id, String text) {
    return element("a " + attribute("href", "#" + id), text);
  }

  /**
   * Where a line of source wraps, its carets would point at nothing, so each also holds the text
   * that it points at.
   */
  Page message(String style, String text) {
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
            .markup(Html.text(line.substring(carets.end())));
      } else {
        source = line;
        markup(Html.text(line));
      }
    }
    return markup("</pre>");
  }

  static String attribute(String name, String text) {
    return name + "=\"" + Html.text(text) + "\"";
  }

  /** Files that lie beside this class. */
  Page resources(String... names) {
    for (String name : names) {
      try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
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
