package dev.bimorph.backend.emit;

import java.util.ArrayList;
import java.util.List;

/** Breaks a line of Java outside its literals, where the brackets are least deep. */
final class LineBreaks {
  private static final int WIDTH = 120;

  private static final String CONTINUATION = "    ";

  /** Blocks can nest without bound, and a margin that grew with them would leave no room. */
  private static final int WIDEST_MARGIN = 24;

  private LineBreaks() {}

  /**
   * JavaPoet breaks a line only between parameters. A comment keeps the lines that it was given.
   */
  static List<String> of(String line) {
    String code = line.stripLeading();
    if (line.length() <= WIDTH || code.startsWith("*") || code.startsWith("/")) {
      return List.of(line);
    }
    String margin = " ".repeat(Math.min(line.length() - code.length(), WIDEST_MARGIN));
    int[] costs = costsOfBreaking(code);
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < code.length(); ) {
      String before = start == 0 ? margin : margin + CONTINUATION;
      int end = breakAfter(costs, start, WIDTH - before.length());
      lines.add(before + code.substring(start, end));
      start = code.startsWith(" ", end) ? end + 1 : end;
    }
    return lines;
  }

  private static int breakAfter(int[] costs, int start, int room) {
    int limit = start + room;
    if (costs.length <= limit) {
      return costs.length;
    }
    int best = -1;
    // A break in the first half is taken only if the second half has none.
    for (int i = limit; i > start && (best < 0 || i > start + room / 2); i--) {
      best = costs[i] > 0 && (best < 0 || costs[i] < costs[best]) ? i : best;
    }
    for (int i = limit; best < 0; i++) {
      best = i == costs.length || costs[i] > 0 ? i : best;
    }
    return best;
  }

  /**
   * For each character, 0 if the line cannot be broken there. After a comma is better than
   * elsewhere.
   */
  private static int[] costsOfBreaking(String code) {
    int[] costs = new int[code.length()];
    int depth = 1;
    char quote = 0;
    for (int i = 1; i < costs.length; i++) {
      char c = code.charAt(i);
      if (quote == 0 && code.charAt(i - 1) == '(' && c != ')') {
        costs[i] = depth + 6;
      }
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '(' || c == '{') {
        depth++;
      } else if (c == ')' || c == '}') {
        depth = Math.max(1, depth - 1);
      } else if (c == ' ') {
        costs[i] = code.charAt(i - 1) == ',' || code.startsWith("+ ", i + 1) ? depth : depth + 3;
      } else if (c == '.' && code.charAt(i - 1) == ')') {
        costs[i] = depth + 2;
      }
    }
    return costs;
  }

  /** The lines of a sentence, broken at any blank. */
  static String ofProse(String sentence) {
    int room = WIDTH - "     * ".length();
    StringBuilder out = new StringBuilder(sentence);
    for (int start = 0; out.length() - start > room; ) {
      int blank = out.lastIndexOf(" ", start + room);
      blank = blank > start ? blank : out.indexOf(" ", start + 1);
      if (blank < 0) {
        break;
      }
      out.setCharAt(blank, '\n');
      start = blank + 1;
    }
    return out.toString();
  }
}
