package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.SyntaxErrors;

/** The words and signs of Java declarations, without their comments. */
final class JavaTokens {
  private final SourceFile file;
  private final String text;
  private int start;
  private int end;

  JavaTokens(SourceFile file) {
    this.file = file;
    this.text = file.text();
    take();
  }

  /** The next token, or "" at the end. */
  String peek() {
    return text.substring(start, end);
  }

  Span span() {
    return new Span(file, start, end);
  }

  boolean atWord() {
    return start < text.length() && Character.isJavaIdentifierStart(text.charAt(start));
  }

  String take() {
    String token = peek();
    start = afterBlanks(end);
    end = start == text.length() ? start : endOfToken();
    return token;
  }

  private int afterBlanks(int from) {
    int at = from;
    while (at < text.length()) {
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        at = after(text.startsWith("//", at) ? "\n" : "*/", at + 2);
      } else if (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\uFEFF') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private int after(String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }

  private int endOfToken() {
    char first = text.charAt(start);
    int at = start + 1;
    if (text.startsWith("\"\"\"", start)) {
      return after("\"\"\"", start + 3);
    } else if (first == '"' || first == '\'') {
      while (at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return Math.min(at + 1, text.length());
    }
    while (Character.isJavaIdentifierPart(first)
        && at < text.length()
        && Character.isJavaIdentifierPart(text.charAt(at))) {
      at++;
    }
    // A program has terms between its declarations, and their names may end in primes.
    while (Character.isJavaIdentifierStart(first) && text.startsWith("'", at)) {
      at++;
    }
    return text.startsWith("...", start) ? start + 3 : at;
  }

  boolean accept(String token) {
    boolean isNext = peek().equals(token);
    if (isNext) {
      take();
    }
    return isNext;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw unexpected("`" + token + "`");
    }
  }

  String word() {
    if (!atWord()) {
      throw unexpected("a name");
    }
    return take();
  }

  Rejection unexpected(String wanted) {
    return SyntaxErrors.inDeclarations(span(), wanted, peek());
  }

  /** Skips a token, or all from an opening bracket to its closing one. */
  void skip() {
    int depth = 0;
    do {
      if (peek().isEmpty()) {
        throw unexpected("a closing bracket or `;`");
      }
      String token = take();
      depth +=
          token.equals("(") || token.equals("{")
              ? 1
              : token.equals(")") || token.equals("}") ? -1 : 0;
    } while (depth > 0);
  }
}
