package dev.bimorph.language.syntax;

import java.lang.Object;
import java.lang.String;

import dev.bimorph.Unit;
import dev.bimorph.language.diagnostics.Expected;
import dev.bimorph.language.diagnostics.LimitErrors;
import dev.bimorph.language.limits.Limits;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Constant;
import java.util.ArrayList;
import java.util.List;

/** Parses patterns. */
public final class PatternParser {
  private final Tokens tokens;
  private int parts;

  PatternParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Parses a whole text that is one pattern. */
  public static WrittenPattern parse(String text, Origin origin, TermSize size) {
    Tokens tokens = new Tokens(text, origin, size);
    WrittenPattern pattern = new PatternParser(tokens).pattern();
    tokens.expectEnd();
    return pattern;
  }

  static boolean startsAtom(Token token) {
    return token.isName() || token.isLiteral() || token.is("(") || token.is("[");
  }

  WrittenPattern pattern() {
    Token first = tokens.peek();
    WrittenPattern head = applied();
    if (!tokens.accept("::")) {
      return head;
    }
    WrittenPattern tail = pattern();
    return new WrittenPattern.Data(tokens.since(first), Builtin.CONS, List.of(head, tail));
  }

  private WrittenPattern applied() {
    Token first = tokens.peek();
    if (first.is("-") && tokens.peek(1).isNumber()) {
      tokens.take();
      Object value = tokens.take().literal(true);
      return new WrittenPattern.Value(tokens.since(first), new Constant.Literal(value));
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
    while (takesParts && startsAtom(tokens.peek())) {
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
      return new WrittenPattern.Value(
          first.span(), new Constant.Literal(tokens.take().literal(false)));
    } else if (tokens.accept("[")) {
      return elements(first);
    } else if (!tokens.accept("(")) {
      throw tokens.unexpected(Expected.PATTERN);
    } else if (tokens.accept(")")) {
      return new WrittenPattern.Value(tokens.since(first), new Constant.Literal(Unit.UNIT));
    }
    WrittenPattern inside = pattern();
    WrittenPattern second = tokens.accept(",") ? pattern() : null;
    TermParser.closePair(tokens);
    return second == null
        ? inside
        : new WrittenPattern.Data(tokens.since(first), Builtin.PAIR, List.of(inside, second));
  }

  private WrittenPattern elements(Token open) {
    List<WrittenPattern> elements = new ArrayList<>();
    if (!tokens.peek().is("]")) {
      do {
        elements.add(pattern());
      } while (tokens.accept(","));
    }
    tokens.expect(Expected.END_OF_LIST);
    return new WrittenPattern.Elements(tokens.since(open), elements);
  }

  private void count(Token token) {
    if (++parts > Limits.PATTERN_SIZE) {
      throw LimitErrors.patternTooLarge(token.span());
    }
  }
}
