package dev.bimorph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Gives the names in a written pattern those of a fluent arm's binders, for printing. */
final class PatternNames {
  /** A literal, a qualified name or a word, or any other character but a blank. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'|[\\w.$]+'*|\\S",
          Pattern.UNICODE_CHARACTER_CLASS);

  private static final Set<String> NO_NAMES = Set.of("inl", "inr", "nil", "true", "false", "_");

  private PatternNames() {}

  /** The variables stand for the names in order of first appearance. */
  static String renamed(String pattern, List<Term> variables) {
    List<MatchResult> tokens = TOKEN.matcher(pattern).results().toList();
    List<String> names = new ArrayList<>();
    Deque<String> brackets = new ArrayDeque<>();
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i).group();
      String before = i == 0 ? "" : tokens.get(i - 1).group();
      String after = i + 1 == tokens.size() ? "" : tokens.get(i + 1).group();
      if ("([{".contains(token)) {
        brackets.push(token);
      } else if (")]}".contains(token)) {
        brackets.poll();
      } else if (isName(token)
          && !after.equals("=")
          && !(token.equals("as") && isName(after) && !before.matches("[(\\[{,|:=]?"))) {
        if (!names.contains(token)) {
          names.add(token);
        }
        boolean isLabel = "{".equals(brackets.peek()) && before.matches("[{,]");
        int index = names.indexOf(token);
        text.append(pattern, copied, tokens.get(i).start()).append(isLabel ? token + " = " : "");
        text.append(index < variables.size() ? variables.get(index) : token);
        copied = tokens.get(i).end();
      }
    }
    return text + pattern.substring(copied);
  }

  private static boolean isName(String token) {
    return !token.isEmpty()
        && Character.isJavaIdentifierStart(token.codePointAt(0))
        && !Character.isUpperCase(token.codePointAt(0))
        && !token.contains(".")
        && !NO_NAMES.contains(token);
  }
}
