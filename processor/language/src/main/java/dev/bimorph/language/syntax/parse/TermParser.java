package dev.bimorph.language.syntax.parse;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Infix;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.messages.Expected;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.ArrayList;
import java.util.List;

/** Parses the text notation, by recursive descent with precedence climbing. */
public final class TermParser {
  private final Tokens tokens;
  private final BindingParser bindings;

  private TermParser(Tokens tokens, OuterNames records) {
    this.tokens = tokens;
    this.bindings = new BindingParser(this, tokens, records);
  }

  /** Parses a whole text that is one term. */
  public static Surface parse(String text, Origin origin, OuterNames records, TermSize size) {
    Tokens tokens = new Tokens(text, origin, size);
    Surface term = new TermParser(tokens, records).term();
    tokens.expectEnd();
    return term;
  }

  /**
   * Parses a text that is a {@code let} without its {@code in}, and gives it the body {@code ()}.
   */
  public static Surface parseDefinition(String text, Origin origin, OuterNames records) {
    Tokens tokens = new Tokens(text, origin, new TermSize());
    Surface let = new TermParser(tokens, records).bindings.letWithoutBody(tokens.take());
    tokens.expectEnd();
    return let;
  }

  Surface term() {
    Token first = tokens.peek();
    Surface term = operators(Infix.LOOSEST);
    if (!tokens.accept(";")) {
      return term;
    }
    int outer = tokens.size().enter(first.span());
    Surface rest = term();
    tokens.size().leave(outer);
    return new Surface.Sequence(tokens.since(first), term, rest);
  }

  private Surface operators(int least) {
    Token first = tokens.peek();
    int outer = tokens.size().enter(first.span());
    Surface left = operand();
    for (Infix infix = tokens.peek().infix();
        infix != null && infix.level() >= least;
        infix = tokens.peek().infix()) {
      Span symbol = tokens.take().span();
      Surface right = operators(infix.rightLevel());
      left = operation(tokens.since(first), symbol, infix, left, right);
      tokens.size().enter(symbol);
    }
    tokens.size().leave(outer);
    return left;
  }

  private static Surface operation(
      Span span, Span symbol, Infix infix, Surface left, Surface right) {
    Builtin builtin = infix.builtin();
    if (builtin != null) {
      return new Surface.Operation(span, symbol, builtin, List.of(left, right));
    }
    return infix.symbol().equals("|>")
        ? new Surface.Pipe(span, left, right)
        : new Surface.Application(
            span, new Surface.PreludeName(symbol, "append"), List.of(left, right));
  }

  /** {@code (+)} and its like. */
  private static Surface section(Span span, Infix infix) {
    Builtin builtin = infix.builtin();
    if (builtin != null) {
      return new Surface.Known(span, builtin);
    } else if (infix.symbol().equals("@")) {
      return new Surface.PreludeName(span, "append");
    }
    WrittenPattern.Variable x = new WrittenPattern.Variable(span, Binder.wildcard());
    WrittenPattern.Variable f = new WrittenPattern.Variable(span, Binder.wildcard());
    return new Surface.Lambda(
        span,
        List.of(x, f),
        new Surface.Pipe(
            span, new Surface.Bound(span, x.binder()), new Surface.Bound(span, f.binder())));
  }

  /** Terms with commas between them. {@code a, b, c} is {@code (a, (b, c))}. */
  Surface tuple() {
    Token first = tokens.peek();
    Surface head = term();
    if (!tokens.accept(",")) {
      return head;
    }
    int outer = tokens.size().enter(first.span());
    Surface rest = tuple();
    tokens.size().leave(outer);
    return new Surface.Tuple(tokens.since(first), head, rest);
  }

  private Surface operand() {
    Token first = tokens.peek();
    if (bindings.isKeyword(first, "try")) {
      return bindings.attempt(tokens.take());
    } else if (bindings.isKeyword(first, "match")) {
      return bindings.match(tokens.take());
    } else if (bindings.isKeyword(first, "function")) {
      return bindings.caseFunction(tokens.take());
    } else if (first.isName()) {
      return application();
    } else if (tokens.accept("fun") || tokens.accept("\\")) {
      return bindings.lambda(first);
    } else if (tokens.accept("rec")) {
      return bindings.rec(first);
    } else if (tokens.accept("let")) {
      return bindings.let(first);
    } else if (tokens.accept("case")) {
      return bindings.match(first);
    } else if (tokens.accept("if")) {
      return conditional(first);
    } else if (tokens.accept("-")) {
      return negation(first);
    }
    return application();
  }

  private Surface conditional(Token keyword) {
    Surface condition = term();
    tokens.expect(Expected.THEN, keyword);
    Surface then = operators(Infix.LOOSEST);
    tokens.expect(Expected.ELSE, keyword);
    Surface otherwise = operators(Infix.LOOSEST);
    return new Surface.Conditional(tokens.since(keyword), condition, then, otherwise);
  }

  private Surface negation(Token minus) {
    if (tokens.peek().isNumber()) {
      Constant.Literal value = tokens.take().constant(true);
      return new Surface.Known(tokens.since(minus), value);
    }
    return prefixed(minus, Builtin.NEGATE, operators(Integer.MAX_VALUE));
  }

  private Surface prefixed(Token symbol, Builtin operator, Surface operand) {
    return new Surface.Operation(tokens.since(symbol), symbol.span(), operator, List.of(operand));
  }

  private Surface application() {
    Token first = tokens.peek();
    Surface function = selections();
    List<Surface> arguments = startsArgument(tokens.peek()) ? new ArrayList<>() : List.of();
    while (startsArgument(tokens.peek())) {
      arguments.add(selections());
    }
    Token next = tokens.peek();
    // A `let` that follows a definition more likely begins the body, after a forgotten `in`.
    if (next.is("fun")
        || next.is("\\")
        || next.is("if")
        || next.is("case")
        || (next.is("let") && !bindings.lacksAnIn())) {
      throw SyntaxErrors.unbracketedArgument(next.span(), next.text());
    }
    return arguments.isEmpty()
        ? function
        : new Surface.Application(tokens.since(first), function, arguments);
  }

  private boolean startsArgument(Token token) {
    return (PatternParser.startsAtom(token) && !bindings.isKeyword(token, "finally"))
        || token.is("$\"")
        || token.is("{")
        || token.is("?")
        || token.is("???")
        || token.is("!");
  }

  /** An atom with the selections after it, and the brackets that touch a name. */
  private Surface selections() {
    Token first = tokens.peek();
    Surface term = atom();
    if (!tokens.peek().is(".") && !tokens.atTouchingBracket()) {
      return term;
    }
    int outer = tokens.size().enter(first.span());
    while (true) {
      if (tokens.atTouchingBracket()) {
        term = call(first, term);
      } else if (tokens.accept(".")) {
        Token label = tokens.expectWord(Expected.LABEL_AFTER_DOT);
        tokens.size().enter(label.span());
        term = new Surface.Selection(tokens.since(first), label.span(), term, label.text());
      } else {
        tokens.size().leave(outer);
        return term;
      }
    }
  }

  private Surface call(Token first, Surface function) {
    Token open = tokens.take();
    List<Surface> arguments = new ArrayList<>();
    if (tokens.peek(1).is(")") && tokens.peek().infix() != null) {
      arguments.add(bracketed(open));
    } else if (!tokens.accept(")")) {
      do {
        arguments.add(term());
      } while (tokens.accept(","));
      if (arguments.size() == 1 && tokens.accept(":")) {
        WrittenType type = ascribedType();
        arguments.set(0, new Surface.Ascription(tokens.since(open), arguments.get(0), type));
      } else {
        tokens.expect(Expected.CLOSING_BRACKET, open);
      }
    }
    return new Surface.Call(tokens.since(first), function, tokens.since(open), arguments, true);
  }

  private Surface atom() {
    Token first = tokens.peek();
    if (bindings.isKeyword(first, "try")
        || bindings.isKeyword(first, "match")
        || bindings.isKeyword(first, "function")) {
      throw SyntaxErrors.unbracketedArgument(first.span(), first.text());
    } else if (first.isName()) {
      return new Surface.Name(tokens.path());
    } else if (first.isLiteral()) {
      return new Surface.Known(first.span(), tokens.take().constant(false));
    } else if (tokens.accept("(")) {
      return bracketed(first);
    } else if (tokens.accept("[")) {
      return list(first);
    } else if (tokens.accept("{")) {
      return object(first);
    } else if (tokens.accept("$\"")) {
      return text(first);
    } else if (tokens.accept("???")) {
      return new Surface.Known(first.span(), Placeholder.Hole.HOLE);
    } else if (tokens.accept("?")) {
      String name = tokens.expectWord(Expected.FREE_VARIABLE).text();
      return new Surface.FreeName(tokens.since(first), name);
    } else if (tokens.accept("!")) {
      int outer = tokens.size().enter(first.span());
      Surface reference = selections();
      tokens.size().leave(outer);
      return prefixed(first, Builtin.GET, reference);
    }
    throw tokens.unexpected(Expected.TERM);
  }

  private Surface text(Token open) {
    List<Surface> parts = new ArrayList<>();
    int outer = tokens.size().enter(open.span());
    while (!tokens.accept("\"")) {
      Token next = tokens.take();
      tokens.size().enter(next.span());
      parts.add(next.is("{") ? term() : new Surface.Known(next.span(), next.constant(false)));
      if (next.is("{")) {
        tokens.expect(Expected.END_OF_TERM_IN_STRING, next);
      }
    }
    tokens.size().leave(outer);
    return Surface.text(tokens.since(open), parts);
  }

  private Surface bracketed(Token open) {
    if (tokens.accept(")")) {
      return Surface.literal(tokens.since(open), Unit.UNIT);
    }
    Infix operator = tokens.peek(1).is(")") ? tokens.peek().infix() : null;
    if (operator != null) {
      tokens.take();
      tokens.take();
      return section(tokens.since(open), operator);
    }
    Surface inside = term();
    if (tokens.accept(":")) {
      WrittenType type = ascribedType();
      return new Surface.Ascription(tokens.since(open), inside, type);
    }
    Surface second = tokens.accept(",") ? tuple() : null;
    tokens.expect(Expected.CLOSING_BRACKET, open);
    if (second == null && inside instanceof Surface.Call call) {
      return new Surface.Call(
          call.span(), call.function(), call.brackets(), call.arguments(), false);
    }
    return second == null ? inside : new Surface.Tuple(tokens.since(open), inside, second);
  }

  /** The type and closing bracket of an ascription. */
  WrittenType ascribedType() {
    WrittenType type = new TypeParser(tokens).type();
    tokens.expect(Expected.END_OF_ASCRIPTION);
    return type;
  }

  private Surface list(Token open) {
    List<Surface> elements = new ArrayList<>();
    if (!tokens.peek().is("]")) {
      do {
        elements.add(operators(Infix.LOOSEST));
      } while (tokens.accept(","));
    }
    tokens.expect(Expected.END_OF_LIST, open);
    return new Surface.ListLiteral(tokens.since(open), elements);
  }

  private Surface object(Token open) {
    Surface updated = null;
    if (!tokens.peek().is("}") && !tokens.peek(1).is("=")) {
      updated = term();
      tokens.expect(Expected.WITH);
    }
    List<Surface.LabelledTerm> members = new ArrayList<>();
    if (updated != null || !tokens.peek().is("}")) {
      do {
        members.add(bindings.member(updated != null));
      } while (tokens.accept(","));
    }
    tokens.expect(Expected.END_OF_OBJECT, open);
    Span span = tokens.since(open);
    return updated == null
        ? new Surface.ObjectLiteral(span, members)
        : NestedCopies.of(span, updated, members);
  }
}
