package dev.bimorph.language.syntax.parse;

import dev.bimorph.Unit;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.messages.Expected;
import dev.bimorph.language.messages.LimitErrors;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parses patterns. */
public final class PatternParser {
  private final Tokens tokens;
  private int parts;

  private final OuterNames records;

  PatternParser(Tokens tokens, OuterNames records) {
    this.tokens = tokens;
    this.records = records;
  }

  /** Parses a whole text that is one pattern. */
  public static WrittenPattern parse(
      String text, Origin origin, OuterNames records, TermSize size) {
    Tokens tokens = new Tokens(text, origin, size);
    WrittenPattern pattern = new PatternParser(tokens, records).tuple();
    tokens.expectEnd();
    return pattern;
  }

  static boolean startsAtom(Token token) {
    return token.isName() || token.isLiteral() || token.is("(") || token.is("[");
  }

  /**
   * Patterns with commas between them, which bind most loosely. {@code a, b, c} is {@code (a, (b,
   * c))}.
   */
  WrittenPattern tuple() {
    Token first = tokens.peek();
    List<Token> starts = new ArrayList<>();
    List<WrittenPattern> elements = new ArrayList<>();
    do {
      starts.add(tokens.peek());
      elements.add(pattern());
    } while (tokens.accept(","));
    if (elements.size() > 2) {
      refuseAlternativeTuples(tokens.since(first));
    }
    WrittenPattern tuple = elements.get(elements.size() - 1);
    for (int i = elements.size() - 2; i >= 0; i--) {
      tuple =
          new WrittenPattern.Data(
              tokens.since(starts.get(i)), Builtin.PAIR, List.of(elements.get(i), tuple));
    }
    return tuple;
  }

  /**
   * In OCaml {@code [], _ | _, []} is two pairs, and here it would be a triple. Neither is assumed.
   */
  private void refuseAlternativeTuples(Span whole) {
    List<List<Token>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
    int depth = 0;
    for (Token token : tokens.within(whole)) {
      depth +=
          Stream.of("(", "[", "{").anyMatch(token::is)
              ? 1
              : Stream.of(")", "]", "}").anyMatch(token::is) ? -1 : 0;
      if (depth == 0 && token.is("|")) {
        alternatives.add(new ArrayList<>());
      } else if (depth == 0 || alternatives.get(alternatives.size() - 1).isEmpty()) {
        alternatives.get(alternatives.size() - 1).add(token);
      }
    }
    List<Long> commas =
        alternatives.stream()
            .map(each -> each.stream().filter(token -> token.is(",")).count())
            .distinct()
            .toList();
    if (alternatives.size() > 1 && commas.size() == 1 && commas.get(0) > 0) {
      throw SyntaxErrors.barAmongCommas(
          whole,
          alternatives.stream()
              .map(
                  each ->
                      "(" + each.get(0).span().to(each.get(each.size() - 1).span()).text() + ")")
              .collect(Collectors.joining(" | ")));
    }
  }

  /**
   * {@code as} binds more loosely than {@code |}, and what it has named may have further
   * alternatives.
   */
  private WrittenPattern pattern() {
    Token first = tokens.peek();
    WrittenPattern pattern = cons();
    while (tokens.atBar() || atAs()) {
      if (tokens.atBar()) {
        List<WrittenPattern> alternatives = new ArrayList<>(List.of(pattern));
        while (tokens.acceptBar()) {
          alternatives.add(cons());
        }
        pattern = new WrittenPattern.Alternatives(tokens.since(first), alternatives);
      } else {
        count(tokens.take());
        Token name = tokens.expectName(Expected.NAME_AFTER_AS);
        pattern =
            new WrittenPattern.As(
                tokens.since(first),
                pattern,
                new WrittenPattern.Variable(name.span(), Binder.local(name.text())));
        if (tokens.peek().is("::")) {
          throw SyntaxErrors.needsBrackets(
              pattern.span(), "A pattern with `as`", "(" + pattern.span().text() + ") :: ...");
        }
      }
    }
    return pattern;
  }

  private boolean atAs() {
    return tokens.peek().isName() && tokens.peek().text().equals("as");
  }

  /** While a constructor lacks components, {@code as} is the name of the next. */
  private boolean isComplete(DottedName constructor, int given) {
    int components = records.componentsOf(constructor);
    Builtin optional =
        components < 0 && constructor.isSimple() ? Builtin.namedLast(constructor.first()) : null;
    return given >= (optional != null ? optional.arity() : components);
  }

  private WrittenPattern cons() {
    Token first = tokens.peek();
    WrittenPattern head = applied();
    if (!tokens.accept("::")) {
      return head;
    }
    WrittenPattern tail = cons();
    return new WrittenPattern.Data(tokens.since(first), Builtin.CONS, List.of(head, tail));
  }

  private WrittenPattern applied() {
    Token first = tokens.peek();
    if (first.is("-") && tokens.peek(1).isNumber()) {
      count(tokens.take());
      Constant.Literal value = tokens.take().constant(true);
      return new WrittenPattern.Value(tokens.since(first), value);
    }
    return first.isName() ? named(true) : atom();
  }

  private WrittenPattern named(boolean takesParts) {
    Token first = tokens.peek();
    count(first);
    DottedName path = tokens.path();
    String name = path.toString();
    if (name.equals("_")) {
      return new WrittenPattern.Wildcard(path.span());
    } else if (name.equals("nil")) {
      return new WrittenPattern.Data(path.span(), Builtin.NIL, List.of());
    } else if (takesParts && (name.equals("inl") || name.equals("inr"))) {
      Builtin side = name.equals("inl") ? Builtin.INL : Builtin.INR;
      List<WrittenPattern> inside = List.of(atom());
      return new WrittenPattern.Data(tokens.since(first), side, inside);
    } else if (path.isSimple() && !path.isCapitalised()) {
      return new WrittenPattern.Variable(path.span(), Binder.local(name));
    }
    if (tokens.accept("{")) {
      return labelled(first, path);
    }
    List<WrittenPattern> components = new ArrayList<>();
    while (takesParts
        && startsAtom(tokens.peek())
        && !(atAs() && isComplete(path, components.size()))) {
      components.add(atom());
    }
    return new WrittenPattern.Named(tokens.since(first), path, components);
  }

  private WrittenPattern labelled(Token first, DottedName record) {
    List<DottedName> labels = new ArrayList<>();
    List<WrittenPattern> components = new ArrayList<>();
    if (!tokens.peek().is("}")) {
      do {
        Token label = tokens.expectWord(Expected.COMPONENT);
        count(label);
        labels.add(new DottedName(List.of(label.text()), label.span()));
        components.add(
            tokens.accept("=")
                ? pattern()
                : new WrittenPattern.Variable(label.span(), Binder.local(label.text())));
      } while (tokens.accept(","));
    }
    tokens.expect(Expected.END_OF_COMPONENTS);
    return new WrittenPattern.Labelled(tokens.since(first), record, labels, components);
  }

  /** A pattern that needs no brackets to stand among a function's parameters. */
  WrittenPattern atom() {
    Token first = tokens.peek();
    if (first.isName()) {
      return named(false);
    }
    count(first);
    if (first.isLiteral()) {
      return new WrittenPattern.Value(first.span(), tokens.take().constant(false));
    } else if (tokens.accept("[")) {
      return elements(first);
    } else if (!tokens.accept("(")) {
      throw tokens.unexpected(Expected.PATTERN);
    } else if (tokens.accept(")")) {
      return new WrittenPattern.Value(tokens.since(first), new Constant.Literal(Unit.UNIT));
    }
    if (tokens.peek().isName() && tokens.peek(1).is(":")) {
      return classTest(first);
    }
    WrittenPattern inside = pattern();
    WrittenPattern second = tokens.accept(",") ? tuple() : null;
    tokens.expect(Expected.CLOSING_BRACKET, first);
    return second == null
        ? inside
        : new WrittenPattern.Data(tokens.since(first), Builtin.PAIR, List.of(inside, second));
  }

  /** Type arguments may be written, but the matched value decides them. */
  private WrittenPattern classTest(Token open) {
    Token name = tokens.take();
    tokens.take();
    WrittenType type = new TypeParser(tokens).type();
    tokens.expect(Expected.CLOSING_BRACKET, open);
    if (!(type instanceof WrittenType.Named named && named.name().isCapitalised())) {
      throw SyntaxErrors.ascriptionInPattern(tokens.since(open));
    }
    return new WrittenPattern.ClassTest(
        tokens.since(open),
        new WrittenPattern.Variable(name.span(), Binder.local(name.text())),
        named.name());
  }

  private WrittenPattern elements(Token open) {
    List<WrittenPattern> elements = new ArrayList<>();
    if (!tokens.peek().is("]")) {
      do {
        elements.add(pattern());
      } while (tokens.accept(","));
    }
    tokens.expect(Expected.END_OF_LIST, open);
    return new WrittenPattern.Elements(tokens.since(open), elements);
  }

  private void count(Token token) {
    if (++parts > Limits.PATTERN_SIZE) {
      throw LimitErrors.patternTooLarge(token.span());
    }
  }
}
