package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.messages.Expected;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Parses types and typings. */
public final class TypeParser {
  private final Tokens tokens;

  TypeParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Parses a whole text: a type, or {@code ?f: t, ?y: u |- v}. */
  public static WrittenType.WithAssumptions typing(String text, Origin origin) {
    Tokens tokens = new Tokens(text, origin, new TermSize());
    TypeParser parser = new TypeParser(tokens);
    SortedMap<String, WrittenType> free = new TreeMap<>();
    if (tokens.peek().is("?")) {
      do {
        tokens.expect(Expected.QUESTION_MARK);
        Token name = tokens.expectWord(Expected.FREE_VARIABLE);
        tokens.expect(Expected.COLON_AFTER_FREE_VARIABLE);
        if (free.put(name.text(), parser.type()) != null) {
          throw SyntaxErrors.repeatedFreeVariable(name.span(), name.text());
        }
      } while (tokens.accept(","));
      tokens.expect(Expected.TURNSTILE);
    }
    WrittenType type = parser.type();
    tokens.expectEnd();
    return new WrittenType.WithAssumptions(free, type);
  }

  /** Parses a whole text that is one type. */
  public static WrittenType type(String text, Origin origin) {
    Tokens tokens = new Tokens(text, origin, new TermSize());
    WrittenType type = new TypeParser(tokens).type();
    tokens.expectEnd();
    return type;
  }

  WrittenType type() {
    int outer = tokens.size().enter(tokens.peek().span());
    WrittenType left = intersection();
    WrittenType type =
        tokens.accept("->") ? new WrittenType.Composite(Head.ARROW, List.of(left, type())) : left;
    tokens.size().leave(outer);
    return type;
  }

  private WrittenType intersection() {
    Token first = tokens.peek();
    List<WrittenType> conjuncts = new ArrayList<>(List.of(binary(Head.SUM)));
    while (tokens.accept("&")) {
      conjuncts.add(binary(Head.SUM));
    }
    return conjuncts.size() == 1
        ? conjuncts.get(0)
        : new WrittenType.Intersection(tokens.since(first), conjuncts);
  }

  private WrittenType binary(Head operator) {
    WrittenType left = operand(operator);
    if (!tokens.accept(operator.name())) {
      return left;
    }
    int outer = tokens.size().enter(tokens.peek().span());
    WrittenType right = operator.equals(Head.PRODUCT) ? binary(operator) : operand(operator);
    tokens.size().leave(outer);
    if (tokens.peek().is(operator.name())) {
      throw SyntaxErrors.chainedTypeOperator(tokens.peek().span(), operator.name());
    }
    return new WrittenType.Composite(operator, List.of(left, right));
  }

  private WrittenType operand(Head of) {
    return of.equals(Head.SUM) ? binary(Head.PRODUCT) : postfix();
  }

  private WrittenType postfix() {
    WrittenType type = atom();
    int outer = tokens.size().enter(tokens.peek().span());
    while (nextIs("list") || nextIs("ref")) {
      tokens.size().enter(tokens.peek().span());
      type =
          new WrittenType.Composite(
              tokens.take().text().equals("list") ? Head.LIST : Head.REF, List.of(type));
    }
    tokens.size().leave(outer);
    return type;
  }

  private boolean nextIs(String name) {
    return tokens.peek().isName() && tokens.peek().text().equals(name);
  }

  private WrittenType atom() {
    if (tokens.accept("(")) {
      WrittenType type = type();
      tokens.expect(Expected.CLOSING_BRACKET);
      return type;
    } else if (tokens.accept("{")) {
      return object();
    } else if (nextIs("forall")) {
      return forall();
    } else if (nextIs("mu") || nextIs("\u03bc")) {
      return mu();
    } else if (!tokens.peek().isName() || nextIs("list") || nextIs("ref")) {
      throw tokens.unexpected(Expected.TYPE);
    }
    DottedName name = tokens.path();
    List<WrittenType> arguments = new ArrayList<>();
    if (tokens.accept("<")) {
      do {
        arguments.add(tokens.accept("?") ? wildcard() : type());
      } while (tokens.accept(","));
      tokens.expect(Expected.END_OF_TYPE_ARGUMENTS);
    }
    return new WrittenType.Named(name, arguments);
  }

  private WrittenType wildcard() {
    if (!nextIs("extends") && !nextIs("super")) {
      return new WrittenType.Wildcard(TypeArgument.ANY, null);
    }
    TypeArgument given =
        tokens.take().text().equals("super") ? TypeArgument.SUPER : TypeArgument.EXTENDS;
    return new WrittenType.Wildcard(given, type());
  }

  private WrittenType object() {
    SortedMap<String, WrittenType> members = new TreeMap<>();
    if (!tokens.peek().is("}")) {
      do {
        Token label = tokens.expectWord(Expected.LABEL);
        tokens.expect(Expected.COLON_AFTER_LABEL);
        if (members.put(label.text(), type()) != null) {
          throw SyntaxErrors.repeatedLabel(label.span(), label.text());
        }
      } while (tokens.accept(","));
    }
    tokens.expect(Expected.END_OF_OBJECT_TYPE);
    return new WrittenType.Composite(Head.object(members.keySet()), List.copyOf(members.values()));
  }

  private WrittenType forall() {
    Token keyword = tokens.take();
    List<String> names = new ArrayList<>();
    do {
      names.add(tokens.expectName(Expected.TYPE_VARIABLE).text());
    } while (!tokens.accept("."));
    return new WrittenType.Forall(keyword.span(), names, type());
  }

  private WrittenType mu() {
    tokens.take();
    String name = tokens.expectName(Expected.TYPE_VARIABLE).text();
    tokens.expect(Expected.DOT_AFTER_MU);
    return new WrittenType.Mu(name, type());
  }
}
