package dev.bimorph.language.syntax;

import dev.bimorph.Unit;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.interop.Variant;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Limits;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses patterns. */
public final class PatternParser {
  private final Tokens tokens;
  private final Names names;
  private int parts;

  PatternParser(Tokens tokens, Names names) {
    this.tokens = tokens;
    this.names = names;
  }

  /** Parses a whole text that is one pattern. */
  public static Pattern parse(String text, Origin origin, Names names, Size size) {
    Tokens tokens = new Tokens(text, origin, size);
    Pattern pattern = new PatternParser(tokens, names).whole();
    tokens.expectEnd();
    return pattern;
  }

  /** A record's pattern, if it has one part for each component. */
  public static Pattern foreign(Span span, Deconstructor deconstructor, List<Pattern> parts) {
    Variant variant = deconstructor.variant();
    if (parts.size() != variant.arity()) {
      StringBuilder example = new StringBuilder(variant.name());
      deconstructor.components().forEach(component -> example.append(' ').append(component.name()));
      throw Rejection.syntax(
          span,
          "`"
              + variant.name()
              + "` has "
              + variant.arity()
              + (variant.arity() == 1 ? " component" : " components")
              + ", but this pattern gives "
              + parts.size()
              + ".",
          "Give one for each, as in `" + example + "`.");
    }
    return new Pattern.Foreign(span, deconstructor, parts);
  }

  Pattern whole() {
    return linear(pattern());
  }

  /** A pattern that needs no brackets to stand among a function's parameters. */
  Pattern wholeAtom() {
    return linear(atom());
  }

  static boolean startsAtom(Token token) {
    return token.kind() == Token.Kind.NAME || token.isLiteral() || token.is("(") || token.is("[");
  }

  private static Pattern linear(Pattern pattern) {
    Set<String> seen = new HashSet<>();
    for (Pattern.Name name : pattern.names()) {
      if (!seen.add(name.name())) {
        throw Rejection.syntax(
            name.span(),
            "This pattern binds `" + name.name() + "` twice.",
            "To compare two parts, give them two names and add a guard: `when a == b`.");
      }
    }
    return pattern;
  }

  private Pattern pattern() {
    Token first = tokens.peek();
    Pattern head = applied();
    if (!tokens.accept("::")) {
      return head;
    }
    Pattern tail = pattern();
    return new Pattern.Data(tokens.since(first), Builtin.CONS, List.of(head, tail));
  }

  private Pattern applied() {
    Token first = tokens.peek();
    if (first.is("-") && tokens.peek(1).isNumber()) {
      tokens.take();
      Object value = tokens.take().literal(true);
      return new Pattern.Value(tokens.since(first), new Constant.Literal(value));
    }
    return first.kind() == Token.Kind.NAME ? named(true) : atom();
  }

  private Pattern named(boolean takesParts) {
    Token first = tokens.peek();
    count(first);
    Names.Path path = tokens.path();
    String name = path.toString();
    if (name.equals("_")) {
      return new Pattern.Wildcard(path.span());
    } else if (name.equals("nil")) {
      return new Pattern.Data(path.span(), Builtin.NIL, List.of());
    } else if (takesParts && (name.equals("inl") || name.equals("inr"))) {
      Builtin side = name.equals("inl") ? Builtin.INL : Builtin.INR;
      List<Pattern> inside = List.of(atom());
      return new Pattern.Data(tokens.since(first), side, inside);
    }
    Deconstructor deconstructor = names.deconstructor(path);
    if (deconstructor == null) {
      return new Pattern.Name(path.span(), name);
    }
    List<Pattern> components = new ArrayList<>();
    while (takesParts && startsAtom(tokens.peek())) {
      components.add(atom());
    }
    return foreign(tokens.since(first), deconstructor, components);
  }

  private Pattern atom() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.NAME) {
      return named(false);
    }
    count(first);
    if (first.isLiteral()) {
      return new Pattern.Value(first.span(), new Constant.Literal(tokens.take().literal(false)));
    } else if (tokens.accept("[")) {
      return tokens.accept("]") ? nil(first) : elements(first);
    } else if (!tokens.accept("(")) {
      throw tokens.unexpected("a pattern");
    } else if (tokens.accept(")")) {
      return new Pattern.Value(tokens.since(first), new Constant.Literal(Unit.UNIT));
    }
    Pattern inside = pattern();
    Pattern second = tokens.accept(",") ? pattern() : null;
    TermParser.closePair(tokens);
    return second == null
        ? inside
        : new Pattern.Data(tokens.since(first), Builtin.PAIR, List.of(inside, second));
  }

  private Pattern elements(Token open) {
    Pattern head = pattern();
    Pattern tail;
    if (tokens.accept(",")) {
      tail = elements(open);
    } else {
      tokens.expect("]", "to close the list");
      tail = nil(open);
    }
    return new Pattern.Data(tokens.since(open), Builtin.CONS, List.of(head, tail));
  }

  private Pattern nil(Token open) {
    return new Pattern.Data(tokens.since(open), Builtin.NIL, List.of());
  }

  private void count(Token token) {
    if (++parts > Limits.PATTERN_SIZE) {
      throw Rejection.limit(
          token.span(),
          "This pattern has more than " + Limits.PATTERN_SIZE + " parts.",
          "Match some of it in an inner `case`.");
    }
  }
}
