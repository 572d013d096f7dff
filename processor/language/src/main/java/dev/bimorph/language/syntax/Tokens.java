package dev.bimorph.language.syntax;

import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The tokens of one text, which the parsers of terms, patterns and types read in turn. */
final class Tokens {
  private final List<Token> tokens;
  private final Size size;
  private int next;

  Tokens(String text, Origin origin, Size size) {
    this.tokens = Lexer.tokens(text, origin);
    this.size = size;
    size.add(tokens.size(), peek().span());
  }

  Size size() {
    return size;
  }

  Token peek() {
    return tokens.get(next);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(next + ahead, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  /** Takes the next token if it is this keyword or symbol. */
  boolean accept(String fixed) {
    if (!peek().is(fixed)) {
      return false;
    }
    next++;
    return true;
  }

  /** Takes the {@code |} of {@code |-}, which in a {@code case} begins a negative pattern. */
  boolean acceptBar() {
    Token token = peek();
    if (token.is("|-")) {
      Span span = token.span();
      Span minus = new Span(span.origin(), span.start() + 1, span.end());
      tokens.set(next, new Token(Token.Kind.SYMBOL, "-", "-", minus));
      return true;
    }
    return accept("|");
  }

  void expect(String fixed, String where) {
    if (!accept(fixed)) {
      throw unexpected("`" + fixed + "` " + where);
    }
  }

  Token expectName(String what) {
    if (peek().kind() != Token.Kind.NAME) {
      throw peek().isWord()
          ? unexpected(what, peek().describe() + " is a reserved word.")
          : unexpected(what);
    }
    return take();
  }

  /** Takes a label or a member's name, which may be a reserved word. */
  Token expectWord(String what) {
    if (!peek().isWord()) {
      throw unexpected(what);
    }
    return take();
  }

  void expectEnd() {
    if (peek().is("with")) {
      throw unexpected("the end of the text", "A match is written `case e of p -> a | q -> b`.");
    }
    if (peek().kind() != Token.Kind.END) {
      throw peek().is("=")
          ? unexpected("the end of the text", "To compare, write `==`.")
          : unexpected("the end of the text");
    }
  }

  /** A name and the dotted words after it. */
  Names.Path path() {
    Token first = take();
    if (!peek().is(".")) {
      return new Names.Path(List.of(first.text()), first.span());
    }
    List<String> segments = new ArrayList<>(List.of(first.text()));
    while (accept(".")) {
      segments.add(expectWord("a name after `.`").text());
    }
    return new Names.Path(segments, since(first));
  }

  /** From {@code first} to the last token taken. */
  Span since(Token first) {
    return first.span().to(tokens.get(Math.max(0, next - 1)).span());
  }

  Rejection unexpected(String expected, String... advice) {
    String what = "Expected " + expected + ", but found " + peek().describe() + ".";
    return Rejection.syntax(peek().span(), what, advice);
  }
}
