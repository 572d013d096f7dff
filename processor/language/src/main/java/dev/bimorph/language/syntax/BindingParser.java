package dev.bimorph.language.syntax;

import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Parses the forms that bind names: {@code fun}, {@code rec}, {@code let} and {@code case}. */
final class BindingParser {
  private final TermParser terms;
  private final Tokens tokens;
  private final Names names;
  private final Scope scope;

  /** For errors: the plain {@code let}s, and the number of guards, around the next token. */
  private final Deque<String> defining = new ArrayDeque<>();

  private int guards;

  BindingParser(TermParser terms, Tokens tokens, Names names, Scope scope) {
    this.terms = terms;
    this.tokens = tokens;
    this.names = names;
    this.scope = scope;
  }

  boolean isDefining(String name) {
    return defining.contains(name);
  }

  boolean isInGuard() {
    return guards > 0;
  }

  Expr lambda(Token keyword) {
    if (!PatternParser.startsAtom(tokens.peek())) {
      throw tokens.peek().isWord()
          ? tokens.unexpected("a parameter", tokens.peek().describe() + " is a reserved word.")
          : tokens.unexpected("a parameter");
    }
    return function(keyword, keyword.is("fun") ? "->" : ".");
  }

  /** Any number of parameters, {@code separator}, and a body. */
  private Expr function(Token first, String separator) {
    int mark = scope.mark();
    List<Binder> parameters = new ArrayList<>();
    Deque<UnaryOperator<Expr>> wrappers = new ArrayDeque<>();
    int outer = tokens.size().enter(first.span());
    while (PatternParser.startsAtom(tokens.peek())) {
      tokens.size().enter(tokens.peek().span());
      parameters.add(parameter(wrappers));
    }
    if (!(separator.equals(".") && tokens.accept("->"))) {
      tokens.expect(separator, parameters.isEmpty() ? "after the name" : "after the parameters");
    }
    Expr body = terms.term();
    tokens.size().leave(outer);
    scope.restore(mark);
    for (UnaryOperator<Expr> wrapper : wrappers) {
      body = wrapper.apply(body);
    }
    return Terms.lambda(tokens.since(first), parameters, body);
  }

  /** A name, {@code (name : type)} or a pattern. The last two leave work for the body. */
  private Binder parameter(Deque<UnaryOperator<Expr>> wrappers) {
    Token first = tokens.peek();
    if (first.kind() == Token.Kind.NAME) {
      return scope.bind(tokens.take().text());
    }
    if (startsAscribedName()) {
      tokens.take();
      Token name = tokens.take();
      Binder binder = scope.bind(name.text());
      tokens.take();
      // Each use goes through the ascription, since at rank 2 each may have a type of its own.
      Binder given = Binder.local(binder.name());
      Type type = terms.ascribedType();
      Expr ascribed = Terms.ascription(tokens.since(first), new Var(name.span(), given), type);
      scope.ascribe(binder, type);
      wrappers.push(body -> new Let(body.span(), binder, ascribed, body));
      return given;
    }
    Pattern pattern = new PatternParser(tokens, names).wholeAtom();
    Binder whole = Binder.wildcard();
    List<Binder> binders = bind(pattern);
    Expr scrutinee = new Var(pattern.span(), whole);
    wrappers.push(
        body -> {
          Expr.App match = (Expr.App) matchOne(pattern.span(), scrutinee, pattern, binders, body);
          return new Expr.App(body.span(), match.function(), match.arguments());
        });
    return whole;
  }

  private static Expr matchOne(
      Span span, Expr scrutinee, Pattern pattern, List<Binder> binders, Expr body) {
    return Terms.match(span, scrutinee, List.of(new Terms.Arm(pattern, binders, null, body)));
  }

  Expr rec(Token keyword) {
    boolean braced = tokens.accept("{");
    int mark = scope.mark();
    Token name = tokens.expectName("a name after `rec`");
    Binder binder = scope.bind(name.text());
    Expr definition = function(name, "=");
    scope.restore(mark);
    if (braced) {
      tokens.expect("}", "to close the `rec`");
    }
    return new Rec(tokens.since(keyword), binder, definition);
  }

  Expr let(Token keyword) {
    if (tokens.accept("rec")) {
      return letRec(keyword);
    }
    if (startsAscribedName()) {
      return letAscribed(keyword);
    }
    if (startsPattern()) {
      return letPattern(keyword);
    }
    Token name = tokens.expectName("a name after `let`");
    defining.push(name.text());
    Expr definition = function(name, "=");
    defining.pop();
    return letIn(keyword, name, definition);
  }

  private Expr letIn(Token keyword, Token name, Expr definition) {
    int mark = scope.mark();
    Binder binder = scope.bind(name.text());
    if (definition instanceof Expr.App app
        && app.constant() instanceof Constant.Ascription ascription) {
      scope.ascribe(binder, ascription.type());
    }
    Expr body = body(mark);
    return new Let(tokens.since(keyword), binder, definition, body);
  }

  private boolean startsAscribedName() {
    return tokens.peek().is("(")
        && tokens.peek(1).kind() == Token.Kind.NAME
        && tokens.peek(2).is(":");
  }

  private Expr letAscribed(Token keyword) {
    tokens.take();
    Token name = tokens.take();
    tokens.take();
    Type type = terms.ascribedType();
    tokens.expect("=", "after the name");
    Expr definition = terms.term();
    return letIn(keyword, name, Terms.ascription(definition.span(), definition, type));
  }

  /** {@code let Point x y = ...} takes a record apart, unless nothing is called {@code Point}. */
  private boolean startsPattern() {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    if (first.kind() != Token.Kind.NAME) {
      return PatternParser.startsAtom(first);
    } else if (second.is(".") || second.is("::")) {
      return true;
    } else if (second.is("=") || !Character.isUpperCase(first.text().codePointAt(0))) {
      return false;
    }
    try {
      return names.deconstructor(new Names.Path(List.of(first.text()), first.span())) != null;
    } catch (Rejection noSuchRecord) {
      return false;
    }
  }

  private Expr letPattern(Token keyword) {
    Pattern pattern = new PatternParser(tokens, names).whole();
    tokens.expect("=", "after the pattern");
    Expr scrutinee = terms.term();
    int mark = scope.mark();
    List<Binder> binders = bind(pattern);
    Expr body = body(mark);
    return matchOne(tokens.since(keyword), scrutinee, pattern, binders, body);
  }

  private Expr letRec(Token keyword) {
    int mark = scope.mark();
    Iterator<Binder> members = bindMembers().iterator();
    List<Binding> group = new ArrayList<>();
    do {
      Token name = tokens.expectName("a name to define");
      group.add(new Binding(members.next(), function(name, "=")));
    } while (members.hasNext() && tokens.accept("and"));
    Expr body = body(mark);
    return Terms.letRec(tokens.since(keyword), group, body);
  }

  /** Looks ahead to the group's {@code in}, since each member may name the later ones. */
  private List<Binder> bindMembers() {
    Map<String, Binder> members = new LinkedHashMap<>();
    int openLets = 1;
    for (int i = 0; openLets > 0 && tokens.peek(i).kind() != Token.Kind.END; i++) {
      Token token = tokens.peek(i);
      if (openLets == 1 && (i == 0 || tokens.peek(i - 1).is("and"))) {
        if (members.put(token.text(), scope.bind(token.text())) != null) {
          throw Rejection.syntax(
              token.span(), "This group defines " + token.describe() + " twice.");
        }
      }
      openLets += token.is("let") ? 1 : token.is("in") ? -1 : 0;
    }
    return List.copyOf(members.values());
  }

  private Expr body(int scopeMark) {
    if (tokens.peek().is("and")) {
      throw tokens.unexpected("`in`", "Only `let rec` takes `and`. For booleans, write `&&`.");
    }
    tokens.expect("in", "after the definition");
    Expr body = terms.term();
    scope.restore(scopeMark);
    return body;
  }

  Expr match(Token keyword) {
    Expr scrutinee = terms.term();
    tokens.expect("of", "after the value of a `case`");
    tokens.acceptBar();
    List<Terms.Arm> arms = new ArrayList<>();
    do {
      int mark = scope.mark();
      Pattern pattern = new PatternParser(tokens, names).whole();
      List<Binder> binders = bind(pattern);
      guards++;
      Expr guard = tokens.accept("when") ? terms.term() : null;
      guards--;
      tokens.expect("->", "after the pattern");
      arms.add(new Terms.Arm(pattern, binders, guard, terms.term()));
      scope.restore(mark);
    } while (tokens.acceptBar());
    return Terms.match(tokens.since(keyword), scrutinee, arms);
  }

  /** {@code label = e} or {@code label = self s. e}. */
  Terms.Member member() {
    Token label = tokens.expectWord("a label");
    tokens.expect("=", "after the label");
    int mark = scope.mark();
    Binder self = null;
    if (tokens.accept("self")) {
      self = scope.bind(tokens.expectName("a name for the object itself").text());
      tokens.expect(".", "after the name of self");
    }
    Expr body = terms.term();
    scope.restore(mark);
    return new Terms.Member(label.span(), label.text(), self, body);
  }

  private List<Binder> bind(Pattern pattern) {
    List<Binder> binders = new ArrayList<>();
    for (Pattern.Name name : pattern.names()) {
      binders.add(scope.bind(name.name()));
    }
    return binders;
  }
}
