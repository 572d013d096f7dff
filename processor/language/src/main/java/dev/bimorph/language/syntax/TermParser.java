package dev.bimorph.language.syntax;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the text notation, by recursive descent with precedence climbing. */
public final class TermParser {
  private final Tokens tokens;
  private final Names names;
  private final Scope scope = new Scope();
  private final BindingParser bindings;

  private TermParser(Tokens tokens, Names names) {
    this.tokens = tokens;
    this.names = names;
    this.bindings = new BindingParser(this, tokens, names, scope);
  }

  /** Parses a whole text that is one term. */
  public static Expr parse(String text, Origin origin, Names names, Size size) {
    Tokens tokens = new Tokens(text, origin, size);
    Expr term = new TermParser(tokens, names).term();
    tokens.expectEnd();
    return term;
  }

  /** Whether the text notation could write this as a label or a free variable. */
  public static boolean isWord(String name) {
    String stem = name.replaceFirst("'+$", "");
    return !stem.isEmpty()
        && Character.isJavaIdentifierStart(stem.codePointAt(0))
        && stem.codePoints().allMatch(Lexer::isNamePart);
  }

  Expr term() {
    Token first = tokens.peek();
    Expr term = operators(Operator.LOOSEST);
    if (!tokens.accept(";")) {
      return term;
    }
    int outer = tokens.size().enter(first.span());
    Expr rest = term();
    tokens.size().leave(outer);
    return Terms.sequence(tokens.since(first), term, rest);
  }

  private Expr operators(int least) {
    Token first = tokens.peek();
    int outer = tokens.size().enter(first.span());
    Expr left = operand();
    for (Operator operator = Operator.of(tokens.peek());
        operator != null && operator.level() >= least;
        operator = Operator.of(tokens.peek())) {
      Span symbol = tokens.take().span();
      Expr right = operators(operator.rightLevel());
      left =
          new App(tokens.since(first), new Const(symbol, operator.builtin()), List.of(left, right));
      tokens.size().enter(symbol);
    }
    tokens.size().leave(outer);
    return left;
  }

  private Expr operand() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.NAME) {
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

  private Expr conditional(Token keyword) {
    Expr condition = term();
    if (tokens.peek().is("=")) {
      throw tokens.unexpected("`then`", "To compare, write `==`.");
    }
    tokens.expect("then", "after the condition");
    Expr then = operators(Operator.LOOSEST);
    tokens.expect("else", "after the `then` branch");
    Expr otherwise = operators(Operator.LOOSEST);
    return Terms.apply(tokens.since(keyword), Builtin.IF, condition, then, otherwise);
  }

  private Expr negation(Token minus) {
    if (tokens.peek().isNumber()) {
      Object value = tokens.take().literal(true);
      return Terms.literal(tokens.since(minus), value);
    }
    Expr operand = operators(Integer.MAX_VALUE);
    return Terms.apply(tokens.since(minus), Builtin.NEGATE, operand);
  }

  private Expr application() {
    Token first = tokens.peek();
    Names.Path path = first.kind() == Token.Kind.NAME ? tokens.path() : null;
    Expr function = path == null ? selections() : bound(path);
    List<Expr> arguments = startsAtom(tokens.peek()) ? new ArrayList<>() : List.of();
    while (startsAtom(tokens.peek())) {
      arguments.add(selections());
    }
    Token next = tokens.peek();
    if (next.is("fun") || next.is("\\") || next.is("if") || next.is("let") || next.is("case")) {
      throw Rejection.syntax(
          next.span(), "As an argument, " + next.describe() + " needs brackets around it.");
    }
    if (function == null) {
      return unbound(requireNonNull(path), arguments, tokens.since(first));
    }
    return arguments.isEmpty() ? function : Terms.apply(tokens.since(first), function, arguments);
  }

  private static boolean startsAtom(Token token) {
    return PatternParser.startsAtom(token) || token.is("{") || token.is("?") || token.is("!");
  }

  /** A binder or a constant with any selections from it; null if Java must be asked. */
  private @Nullable Expr bound(Names.Path path) {
    Binder binder = scope.find(path.first());
    Expr term =
        binder != null ? new Var(path.span(), binder) : names.enclosing(path.first(), path.span());
    Builtin builtin = term == null ? Builtin.named(path.first()) : null;
    if (builtin != null && path.segments().size() == 1) {
      return new Const(path.span(), builtin);
    }
    if (term == null && path.first().equals("_")) {
      throw Rejection.syntax(path.span(), "`_` binds nothing, so it cannot be used as a value.");
    }
    for (int i = 1; term != null && i < path.segments().size(); i++) {
      term = Terms.select(path.span(), term, path.segments().get(i));
    }
    return term;
  }

  /** Asks Java. If that knows no such name, it may be another language's way to write something. */
  private Expr unbound(Names.Path path, List<Expr> arguments, Span whole) {
    try {
      return names.apply(path, scope.withTheirTypes(arguments), whole, scope.names());
    } catch (Rejection unknown) {
      String advice =
          unknown.problem().code() == Code.UNRESOLVED && path.segments().size() == 1
              ? adviceFor(path.first())
              : "";
      throw advice.isEmpty()
          ? unknown
          : Rejection.unresolved(path.span(), "Nothing here is called `" + path + "`.", advice);
    }
  }

  private String adviceFor(String name) {
    if (bindings.isDefining(name)) {
      return "For a definition that calls itself, write `let rec " + name + "`.";
    } else if (name.equals("new")) {
      return "A record is made as `Point 1 2`, and another class as `BigDecimal.new s`.";
    }
    return tokens.peek().is("->") && !bindings.isInGuard()
        ? "A function is written `fun x -> ...`."
        : "";
  }

  private Expr selections() {
    Token first = tokens.peek();
    Expr term = atom();
    while (tokens.accept(".")) {
      String label = tokens.expectWord("a label after `.`").text();
      term = Terms.select(tokens.since(first), term, label);
    }
    return term;
  }

  private Expr atom() {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.NAME) {
      Names.Path path = tokens.path();
      Expr term = bound(path);
      return term != null ? term : unbound(path, List.of(), path.span());
    } else if (first.isLiteral()) {
      return Terms.literal(first.span(), tokens.take().literal(false));
    } else if (tokens.accept("(")) {
      return bracketed(first);
    } else if (tokens.accept("[")) {
      return list(first);
    } else if (tokens.accept("{")) {
      return object(first);
    } else if (tokens.accept("?")) {
      String name = tokens.expectWord("the name of a free variable").text();
      return new Var(tokens.since(first), names.free(name));
    } else if (tokens.accept("!")) {
      int outer = tokens.size().enter(first.span());
      Expr reference = atom();
      tokens.size().leave(outer);
      return Terms.apply(tokens.since(first), Builtin.GET, reference);
    }
    throw tokens.unexpected("a term");
  }

  private Expr bracketed(Token open) {
    if (tokens.accept(")")) {
      return Terms.literal(tokens.since(open), Unit.UNIT);
    }
    Expr inside = term();
    if (tokens.accept(":")) {
      Type type = ascribedType();
      return Terms.ascription(tokens.since(open), inside, type);
    }
    Expr second = tokens.accept(",") ? term() : null;
    closePair(tokens);
    return second == null ? inside : Terms.apply(tokens.since(open), Builtin.PAIR, inside, second);
  }

  /** The type and closing bracket of an ascription. */
  Type ascribedType() {
    Type type = new TypeParser(tokens, names::type).type();
    tokens.expect(")", "after the type");
    return type;
  }

  static void closePair(Tokens tokens) {
    if (tokens.peek().is(",")) {
      throw Rejection.syntax(
          tokens.peek().span(), "A pair has two parts.", "Nest pairs, as in `(a, (b, c))`.");
    }
    tokens.expect(")", "to close the bracket");
  }

  private Expr list(Token open) {
    List<Expr> elements = new ArrayList<>();
    if (!tokens.peek().is("]")) {
      do {
        elements.add(operators(Operator.LOOSEST));
      } while (tokens.accept(","));
    }
    if (tokens.peek().is(";")) {
      throw tokens.unexpected("`,` or `]`", "Commas separate the elements of a list.");
    }
    tokens.expect("]", "to close the list");
    return Terms.list(tokens.since(open), elements);
  }

  private Expr object(Token open) {
    Expr updated = null;
    if (!tokens.peek().is("}") && !tokens.peek(1).is("=")) {
      updated = term();
      tokens.expect("with", "after the object to update");
    }
    List<Terms.Member> members = new ArrayList<>();
    if (updated != null || !tokens.peek().is("}")) {
      do {
        members.add(bindings.member());
      } while (tokens.accept(","));
    }
    tokens.expect("}", "to close the object");
    if (updated == null) {
      return Terms.object(tokens.since(open), members);
    }
    for (Terms.Member member : members) {
      updated = Terms.update(tokens.since(open), updated, member);
    }
    return updated;
  }
}
