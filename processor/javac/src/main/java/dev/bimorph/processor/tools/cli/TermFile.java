package dev.bimorph.processor.tools.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a file that has one term on each line. */
final class TermFile {
  /** A term, and the number of its line. */
  record Line(int number, String term) {}

  /** A literal, in which nothing is a comment, or else a comment. */
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "(\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]|\\\\.)')|//.*|/\\*(?s:.*?)\\*/");

  private TermFile() {}

  /** Blank lines and comments are skipped. A line that begins with {@code #} is a comment too. */
  static List<Line> lines(byte[] bytes) {
    // Comments become blanks, so that lines and columns stay where they are.
    String text =
        LITERAL_OR_COMMENT
            .matcher(decoded(bytes).replaceAll("(?m)^[ \\t]*#.*", ""))
            .replaceAll(
                found ->
                    java.util.regex.Matcher.quoteReplacement(
                        found.group(1) != null
                            ? found.group()
                            : found.group().replaceAll("[^\\r\\n]", " ")));
    List<Line> terms = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      if (!line.isBlank()) {
        terms.add(new Line(number, line.strip()));
      }
    }
    return terms;
  }

  /** UTF-8, unless a byte order mark says UTF-16, which Windows' shell writes. */
  static String decoded(byte[] bytes) {
    boolean isWide =
        bytes.length >= 2 && (bytes[0] & bytes[1] & 0xFE) == 0xFE && bytes[0] != bytes[1];
    String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
