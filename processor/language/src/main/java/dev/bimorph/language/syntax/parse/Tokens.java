package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.Expected;
import dev.bimorph.language.messages.LimitErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tokens of one text, which the parsers of terms, patterns and types read in turn. */
final class Tokens {
  private final List<Token> tokens;
  private final TermSize size;
  private int next;

  /** Where the body of the latest arm begins that a comma ended; -1 if there is none. */
  private int armBeforeComma = -1;

  Tokens(String text, Origin origin, TermSize size) {
    this.tokens = Lexer.tokens(text, origin);
    this.size = size;
    size.add(tokens.size(), peek().span());
  }

  boolean hasNameAmong(Set<String> names) {
    for (Token token : tokens) {
      if (token.isName() && names.contains(token.text())) {
        return true;
      }
    }
    return false;
  }

  TermSize size() {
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
      tokens.set(next, new Token(Token.Category.SYMBOL, "-", "-", minus));
      return true;
    }
    return accept("|");
  }

  void expect(Expected fixed) {
    if (!accept(fixed.token())) {
      throw unexpected(fixed);
    }
  }

  /** The same for what a bracket or keyword asks for, which the error then shows too. */
  void expect(Expected fixed, Token opener) {
    if (!accept(fixed.token())) {
      throw unexpected(fixed, opener);
    }
  }

  /** Whether a {@code (} comes next, right after a name or a member's label. */
  boolean atTouchingBracket() {
    if (next == 0 || !peek().is("(")) {
      return false;
    }
    Token before = tokens.get(next - 1);
    return before.span().end() == peek().span().start()
        && (before.isName() || (before.isWord() && next > 1 && tokens.get(next - 2).is(".")));
  }

  /** Whether a {@code |} comes next, be it alone or before a minus. */
  boolean atBar() {
    return peek().is("|") || peek().is("|-");
  }

  Token expectName(Expected what) {
    if (!peek().isName()) {
      throw unexpected(what);
    }
    return take();
  }

  void expectEnd() {
    if (peek().category() != Token.Category.END) {
      throw unexpected(Expected.END_OF_TEXT);
    }
  }

  /** Takes a label or a member's name, which may be a reserved word. */
  Token expectWord(Expected what) {
    if (!peek().isWord()) {
      throw unexpected(what);
    }
    return take();
  }

  /** A name and the dotted words after it. */
  DottedName path() {
    Token first = take();
    if (!peek().is(".")) {
      return new DottedName(List.of(first.text()), first.span());
    }
    List<String> segments = new ArrayList<>(List.of(first.text()));
    List<Span> spans = new ArrayList<>(List.of(first.span()));
    while (accept(".")) {
      Token segment = expectWord(Expected.NAME_AFTER_DOT);

      if (segments.size() >= Limits.NESTING) {
        throw LimitErrors.termTooDeep(segment.span());
      }
      segments.add(segment.text());
      spans.add(segment.span());
    }
    return new DottedName(segments, spans, since(first));
  }

  /** From {@code first} to the last token taken. */
  Span since(Token first) {
    return first.span().to(tokens.get(Math.max(0, next - 1)).span());
  }

  /** The tokens of a part that has just been read. */
  List<Token> within(Span part) {
    int first = next;
    while (first > 0 && tokens.get(first - 1).span().start() >= part.start()) {
      first--;
    }
    return tokens.subList(first, next);
  }

  /** How many tokens have been taken. */
  int position() {
    return next;
  }

  /** An arm whose body began at {@code body} has ended here. */
  void noteEndOfArm(int body) {
    armBeforeComma = peek().is(",") ? body : armBeforeComma;
  }

  /** The last token of the tuple that begins here, as it would be without brackets in an arm. */
  private int endOfTuple(int first) {
    int depth = 0;
    int last = first;
    for (; tokens.get(last + 1).category() != Token.Category.END; last++) {
      Token token = tokens.get(last);
      depth +=
          Stream.of("(", "[", "{", "let").anyMatch(token::is)
              ? 1
              : Stream.of(")", "]", "}", "in").anyMatch(token::is) ? -1 : 0;
      if (depth == 0
          && Stream.of("|", ")", "]", "}", "in", "and").anyMatch(tokens.get(last + 1)::is)) {
        break;
      }
    }
    return last;
  }

  Rejection unexpected(Expected expected) {
    return unexpected(expected, null);
  }

  /** A {@code ?} that stands alone before a stray {@code :} was meant as Java's conditional. */
  Rejection unexpected(Expected expected, @Nullable Token opener) {
    Token found = peek();
    for (int i = next - 1; i >= 0 && (found.is(":") || i == next - 1); i--) {
      Token mark = tokens.get(i);
      if (mark.is("?") && (found.is(":") || mark.span().end() < found.span().start())) {
        return SyntaxErrors.javaConditional(mark.span());
      }
    }
    if (found.is(".") && next > 0 && tokens.get(next - 1).text().matches("[-+*/]")) {
      return SyntaxErrors.dottedOperator(
          tokens.get(next - 1).span().to(found.span()), tokens.get(next - 1).text());
    }
    if (armBeforeComma >= 0
        && (found.is(",") || found.is("|"))
        && next <= endOfTuple(armBeforeComma) + 1) {
      Span tuple =
          tokens.get(armBeforeComma).span().to(tokens.get(endOfTuple(armBeforeComma)).span());
      return SyntaxErrors.needsBrackets(tuple, "A tuple in an arm", "(" + tuple.text() + ")");
    } else if (closesNothing()) {
      return SyntaxErrors.closesNothing(found.span(), found.text());
    }
    return expected.butFound(
        found.span(),
        found.category() == Token.Category.END ? null : found.text(),
        found.category() == Token.Category.KEYWORD,
        opener == null ? null : opener.span(),
        next == 0 ? null : tokens.get(next - 1).span());
  }

  /** Whether the next token is a closing bracket for which none of its shape is open. */
  private boolean closesNothing() {
    int shape = Stream.of(")", "]", "}").map(peek()::is).toList().indexOf(true);
    if (shape < 0) {
      return false;
    }
    List<Token> before = tokens.subList(0, next);
    return before.stream().filter(token -> token.is(List.of("(", "[", "{").get(shape))).count()
        <= before.stream().filter(token -> token.is(peek().text())).count();
  }
}
