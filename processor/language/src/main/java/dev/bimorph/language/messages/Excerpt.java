package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import java.util.List;
import java.util.Locale;

/** A line of source with carets under a span. Maven drops javac's own, so a message brings this. */
final class Excerpt {
  private static final int WIDTH = 100;
  private static final int CONTEXT = 30;

  private Excerpt() {}

  /** Two lines; {@code label} follows the carets. */
  static List<String> of(Span span, String label) {
    SourceFile file = span.file();
    int number = span.line();
    String line = file.line(number);
    int start = Math.min(span.startInFile() - file.startOfLine(number), line.length());
    int end = Math.min(span.endInFile() - file.startOfLine(number), line.length());
    int indent = Math.min(start, line.length() - line.stripLeading().length());
    int from = Math.min(end, start + CONTEXT) - indent > WIDTH ? start - CONTEXT : indent;
    int to = Math.min(line.length(), from + WIDTH);
    String gutter = String.format(Locale.ROOT, "%4d | ", number) + (from > indent ? "..." : "");
    String shown =
        line.substring(from, to).replaceAll("\\p{Cntrl}", " ") + (to < line.length() ? "..." : "");
    String carets =
        " ".repeat(gutter.length() + start - from)
            + "^".repeat(Math.max(1, Math.min(end, to) - start));
    return List.of(gutter + shown, label.isEmpty() ? carets : carets + " " + label);
  }
}
