package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.messages.SyntaxErrors;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;

/** Cuts a text into tokens. */
final class Lexer {
  static final Set<String> KEYWORDS =
      Set.of(
          "fun", "rec", "let", "and", "in", "if", "then", "else", "case", "of", "when", "with",
          "self", "true", "false");

  /** Longer ones come before their prefixes. */
  private static final String[] SYMBOLS = {
    "(", ")", "???", "|>", "<>", "@", "->", "::", ":=", "==", "!=", "<=", ">=", "&&", "||", "|-",
    "[", "]", "{", "}", ",", ".", ";", ":", "=", "+", "-", "*", "/", "%", "<", ">", "^", "|", "&",
    "!", "?", "\\"
  };

  private static final char LAMBDA = '\u03bb';
  private static final int MAX_NUMBER_LENGTH = 400;

  private final String text;
  private final Origin origin;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  /**
   * For each string whose term is being read, its start and the braces that are open in the term.
   */
  private final Deque<int[]> openStrings = new ArrayDeque<>();

  private Lexer(String text, Origin origin) {
    this.text = text;
    this.origin = origin;
  }

  static List<Token> tokens(String text, Origin origin) {
    Lexer lexer = new Lexer(text, origin);
    while (lexer.skipBlanks()) {
      lexer.token();
    }
    int end = lexer.tokens.isEmpty() ? 0 : lexer.tokens.get(lexer.tokens.size() - 1).span().end();
    lexer.tokens.add(
        new Token(Token.Category.END, "", "", new Span(origin, Math.max(0, end - 1), end)));
    return lexer.tokens;
  }

  /** Whether a token follows. */
  private boolean skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if ((c < '!' || c > '~') && isBlank(c)) {
        at++;
      } else if (c == '/' && text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (c == '/' && text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
          throw SyntaxErrors.unclosedComment(new Span(origin, at, at + 2));
        }
        at = close + 2;
      } else {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  private void token() {
    int start = at;
    int c = text.codePointAt(at);
    if (c == LAMBDA || c == '\u2192') {
      at++;
      add(Token.Category.SYMBOL, c == LAMBDA ? "\\" : "->", start);
    } else if (text.startsWith("$\"", at)) {
      at += 2;
      add(Token.Category.SYMBOL, "$\"", start);
      piece(start);
    } else if ((c == '{' || c == '}') && !openStrings.isEmpty()) {
      symbol(c);
      openStrings.element()[1] += c == '{' ? 1 : -1;
      if (openStrings.element()[1] == 0) {
        piece(openStrings.pop()[0]);
      }
    } else if (Character.isJavaIdentifierStart(c)) {
      word();
    } else if (c >= '0' && c <= '9') {
      number();
    } else if (c == '"' || c == '\'') {
      quoted((char) c);
    } else {
      symbol(c);
    }
  }

  private void word() {
    int start = at;
    while (at < text.length() && Words.isNamePart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    while (text.startsWith("'", at)) {
      at++;
    }
    String word = text.substring(start, at);
    add(KEYWORDS.contains(word) ? Token.Category.KEYWORD : Token.Category.NAME, word, start);
  }

  private void number() {
    int start = at;
    boolean hex = text.startsWith("0x", at) || text.startsWith("0X", at);
    while (at < text.length()
        && (Words.isNamePart(text.charAt(at)) || (!hex && continuesDecimal()))) {
      at++;
    }
    String written = text.substring(start, at);
    String digits = written.replace("_", "").substring(hex ? 2 : 0);
    boolean isLong = digits.endsWith("L") || digits.endsWith("l");
    Span span = from(start);
    try {
      if (digits.length() > MAX_NUMBER_LENGTH) {
        throw SyntaxErrors.tooManyDigits(span);
      } else if (!hex && !isLong && !isDigits(digits)) {
        tokens.add(new Token(Token.Category.LITERAL, written, decimal(digits, span), span));
      } else if (!hex && digits.startsWith("0") && digits.length() > (isLong ? 2 : 1)) {
        throw SyntaxErrors.leadingZero(span);
      } else {
        BigInteger value =
            new BigInteger(digits.substring(0, digits.length() - (isLong ? 1 : 0)), hex ? 16 : 10);
        tokens.add(
            new Token(isLong ? Token.Category.LONG : Token.Category.INT, written, value, span));
      }
    } catch (NumberFormatException notANumber) {
      throw SyntaxErrors.notANumber(span, written);
    }
  }

  private static boolean isDigits(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (!Character.isDigit(digits.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** A decimal point or an exponent's sign. */
  private boolean continuesDecimal() {
    char c = text.charAt(at);
    boolean afterExponent = Character.toLowerCase(text.charAt(at - 1)) == 'e';
    return (c == '.' || (afterExponent && (c == '-' || c == '+')))
        && at + 1 < text.length()
        && Character.isDigit(text.charAt(at + 1));
  }

  private static Double decimal(String digits, Span span) {
    if (!Character.isDigit(digits.charAt(digits.length() - 1))) {
      throw new NumberFormatException();
    }
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw SyntaxErrors.tooLargeForDouble(span);
    }
    return value;
  }

  private void quoted(char quote) {
    int start = at++;
    StringBuilder value = new StringBuilder();
    while (at < text.length() && text.charAt(at) != quote) {
      if (text.charAt(at) == '\\') {
        escape(value);
      } else {
        value.append(text.charAt(at++));
      }
    }
    boolean closed = at++ < text.length();
    if (text.startsWith("'\\'", start) && !text.startsWith("'\\''", start)) {
      throw SyntaxErrors.escapedQuote(new Span(origin, start, start + 3));
    } else if (quote == '\'' && !(closed && value.length() == 1)) {
      throw SyntaxErrors.notOneCharacter(new Span(origin, start, closed ? at : start + 1));
    } else if (!closed && !openStrings.isEmpty()) {
      throw SyntaxErrors.braceInString(new Span(origin, openStrings.element()[0], start + 1));
    } else if (!closed) {
      throw SyntaxErrors.unclosedQuote(new Span(origin, start, start + 1));
    }
    Object literal = quote == '"' ? value.toString() : (Object) value.charAt(0);
    tokens.add(new Token(Token.Category.LITERAL, text.substring(start, at), literal, from(start)));
  }

  /** The characters of the string that began at {@code opening}, up to its next term or its end. */
  private void piece(int opening) {
    int start = at;
    StringBuilder value = new StringBuilder();
    while (at < text.length()
        && text.charAt(at) != '"'
        && (text.charAt(at) != '{' || text.startsWith("{{", at))) {
      char c = text.charAt(at);
      if (c == '\\') {
        escape(value);
      } else if (c == '}' && !text.startsWith("}}", at)) {
        throw SyntaxErrors.braceInString(new Span(origin, at, at + 1));
      } else {
        value.append(c);
        at += c == '{' || c == '}' ? 2 : 1;
      }
    }
    if (at == text.length()) {
      throw SyntaxErrors.unclosedQuote(new Span(origin, opening, opening + 2));
    } else if (at > start) {
      tokens.add(
          new Token(
              Token.Category.LITERAL, text.substring(start, at), value.toString(), from(start)));
    }
    String symbol = String.valueOf(text.charAt(at++));
    add(Token.Category.SYMBOL, symbol, at - 1);
    if (symbol.equals("{")) {
      openStrings.push(new int[] {opening, 1});
    }
  }

  private void escape(StringBuilder value) {
    Matcher escape = Escapes.in(text).region(at, text.length());
    if (!escape.lookingAt()) {
      throw SyntaxErrors.unknownEscape(new Span(origin, at, Math.min(at + 2, text.length())));
    }
    value.append(Escapes.meaning(escape.group()));
    at = escape.end();
  }

  private void symbol(int c) {
    int start = at;
    if (text.startsWith("(*", at)
        && !text.startsWith("(*)", at)
        && text.indexOf("*)", at + 2) >= 0
        && !text.substring(at + 2).stripLeading().startsWith(")")) {
      throw SyntaxErrors.mlComment(new Span(origin, at, at + 2));
    }
    for (String symbol : SYMBOLS) {
      if (symbol.charAt(0) == c && text.startsWith(symbol, at)) {
        at += symbol.length();
        add(Token.Category.SYMBOL, symbol, start);
        return;
      }
    }
    at += Character.charCount(c);
    throw SyntaxErrors.strayCharacter(from(start), c);
  }

  private void add(Token.Category category, String spelling, int start) {
    tokens.add(new Token(category, spelling, spelling, from(start)));
  }

  private Span from(int start) {
    return new Span(origin, start, at);
  }
}
