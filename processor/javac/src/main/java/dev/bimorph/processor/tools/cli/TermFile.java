package dev.bimorph.processor.tools.cli;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a file that has one term on each line. */
final class TermFile {
  /** A term, and the number of its line. */
  record Line(int number, String term) {}

  /** A literal, in which nothing is a comment; or else a comment, or a byte order mark. */
  private static final Pattern LITERAL_OR_BLANK =
      Pattern.compile(
          "(\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]|\\\\.)')"
              + "|//.*|/\\*(?s:.*?)\\*/|(?m:^[ \\t\\uFEFF]*#.*)|\\uFEFF");

  private TermFile() {}

  /** Blank lines and comments are skipped. A line that begins with {@code #} is a comment too. */
  static List<Line> lines(String text) {
    List<String> lines =
        LITERAL_OR_BLANK.matcher(text).replaceAll(TermFile::blanked).lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Line(i + 1, lines.get(i).strip()))
        .filter(line -> !line.term.isEmpty())
        .toList();
  }

  /** A comment becomes blanks, so that lines and columns stay where they are. */
  private static String blanked(MatchResult found) {
    return found.group(1) != null ? "$1" : found.group().replaceAll("[^\\r\\n]", " ");
  }
}
