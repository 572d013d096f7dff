package dev.bimorph.backend.emit;

import java.lang.Integer;
import java.lang.Math;
import java.lang.String;

import dev.bimorph.language.base.source.Escapes;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out the lines of an implementation, and notes which of the user's lines each stands for. */
final class PageLayout {
  private final String userFile;
  private final StringBuilder out = new StringBuilder();
  private final IntStream.Builder userLines = IntStream.builder().add(0);
  private int depth;
  private boolean followsBrace;

  /** The line that the last comment in this method named. */
  private int named;

  PageLayout(String userFile) {
    // A backslash could begin a Unicode escape, even in a comment.
    this.userFile =
        Escapes.toAscii(userFile.replace('\\', '?').replace('\n', '?').replace('\r', '?'));
  }

  void add(String text) {
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start);
      int userLine = 0;
      if (text.charAt(start) == Statements.LINE_MARK) {
        int after = text.indexOf(Statements.LINE_MARK, start + 1);
        userLine = Integer.parseInt(text, start + 1, after, 10);
        start = after + 1;
      }
      add(Escapes.toAscii(text.substring(start, end)), userLine);
    }
  }

  private void add(String code, int userLine) {
    if (code.isEmpty()) {
      named = 0;
      if (!followsBrace) {
        write("", 0);
      }
      return;
    }
    depth -= code.charAt(0) == '}' ? 1 : 0;
    String margin = " ".repeat(Math.min(2 * depth, LineBreaks.WIDEST_MARGIN));
    if (userLine > 0 && userLine != named) {
      write(margin + "// " + userFile + ":" + userLine, 0);
      named = userLine;
    }
    for (String line :
        code.startsWith("//") ? List.of(margin + code) : LineBreaks.of(margin, code)) {
      write(line, userLine);
    }
    followsBrace = code.endsWith("{");
    depth += followsBrace ? 1 : 0;
  }

  private void write(String line, int userLine) {
    out.append(line).append('\n');
    userLines.add(userLine);
  }

  String text() {
    return out.toString();
  }

  int[] userLines() {
    return userLines.build().toArray();
  }
}
