package dev.bimorph.language.syntax.parse;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.messages.Expected;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Parses the forms that bind names: {@code fun}, {@code rec}, {@code let}, {@code case} and {@code
 * try}.
 */
final class BindingParser {
  private final TermParser terms;
  private final Tokens tokens;
  private final OuterNames records;
  private final SoftKeywords words;

  /** How many {@code let}s are waiting for their {@code in}. */
  private int openDefinitions;

  /** The {@code let} of a program's definition, which has no {@code in}. */
  private @Nullable Token withoutBody;

  BindingParser(TermParser terms, Tokens tokens, OuterNames records) {
    this.terms = terms;
    this.tokens = tokens;
    this.records = records;
    this.words = new SoftKeywords(tokens, records);
  }

  /** Whether the token is this word, and nothing in scope has taken it for a name. */
  boolean isKeyword(Token token, String word) {
    return words.is(token, word);
  }

  /** Parses a term in the scope of a pattern's names. */
  private Surface under(WrittenPattern pattern) {
    int mark = words.mark();
    words.bind(pattern);
    return lastInScope(mark);
  }

  private Surface lastInScope(int mark) {
    Surface term = terms.term();
    words.restore(mark);
    return term;
  }

  Surface lambda(Token keyword) {
    if (!PatternParser.startsAtom(tokens.peek())) {
      throw tokens.unexpected(Expected.PARAMETER);
    }
    return function(
        keyword,
        keyword.is("fun") ? Expected.ARROW_AFTER_PARAMETERS : Expected.DOT_AFTER_PARAMETERS);
  }

  /** What follows a name that is being defined: any parameters, {@code =}, and a body. */
  private Surface definitionOf(Token name) {
    return function(
        name,
        PatternParser.startsAtom(tokens.peek())
            ? Expected.EQUALS_AFTER_PARAMETERS
            : Expected.EQUALS_AFTER_NAME);
  }

  private Surface function(Token first, Expected separator) {
    List<WrittenPattern> parameters = new ArrayList<>();
    int outer = tokens.size().enter(first.span());
    while (PatternParser.startsAtom(tokens.peek())) {
      tokens.size().enter(tokens.peek().span());
      parameters.add(parameter());
    }
    if (!(separator == Expected.DOT_AFTER_PARAMETERS && tokens.accept("->"))) {
      tokens.expect(separator, first);
    }
    int mark = words.mark();
    parameters.forEach(words::bind);
    Surface body = lastInScope(mark);
    tokens.size().leave(outer);
    return parameters.isEmpty() ? body : new Surface.Lambda(tokens.since(first), parameters, body);
  }

  private WrittenPattern parameter() {
    if (tokens.peek().isName() && !tokens.peek(1).is("{")) {
      return variable(tokens.take());
    }
    return startsAscribedName() ? ascribedName() : new PatternParser(tokens, records).atom();
  }

  private static WrittenPattern.Variable variable(Token name) {
    return new WrittenPattern.Variable(
        name.span(), Binder.local(name.text()).writtenAt(name.span()));
  }

  private boolean startsAscribedName() {
    return tokens.peek().is("(") && tokens.peek(1).isName() && tokens.peek(2).is(":");
  }

  private boolean startsAscribedLink() {
    return tokens.peek().is("(") && tokens.peek(1).is("?") && tokens.peek(3).is(":");
  }

  /** A name to define, or {@code ?y} to link. */
  private WrittenPattern.Variable defined(Expected name) {
    Token first = tokens.peek();
    if (!tokens.accept("?")) {
      return variable(tokens.expectName(name));
    }
    Binder linked = Binder.linked(tokens.expectWord(Expected.FREE_VARIABLE).text());
    return new WrittenPattern.Variable(tokens.since(first), linked);
  }

  private WrittenPattern.Ascribed ascribedName() {
    Token open = tokens.take();
    WrittenPattern.Variable name = defined(Expected.NAME_TO_DEFINE);
    tokens.take();
    WrittenType type = terms.ascribedType();
    return new WrittenPattern.Ascribed(tokens.since(open), name, type);
  }

  Surface rec(Token keyword) {
    boolean braced = tokens.accept("{");
    int mark = words.mark();
    words.bind(tokens.peek(startsAscribedName() ? 1 : 0).text());
    Surface.Equation equation = equation(Expected.NAME_AFTER_REC);
    words.restore(mark);
    if (braced) {
      tokens.expect(Expected.END_OF_REC);
    }
    return new Surface.Recursion(tokens.since(keyword), equation);
  }

  /** {@code (f : t) = e} is {@code f = (e : t)}. */
  private Surface.Equation equation(Expected name) {
    Token first = tokens.peek();
    if (!startsAscribedName() && !startsAscribedLink()) {
      return new Surface.Equation(defined(name), definitionOf(first));
    }
    WrittenPattern.Ascribed ascribed = ascribedName();
    Surface definition = definitionOf(first);
    return new Surface.Equation(
        ascribed.name(), new Surface.Ascription(definition.span(), definition, ascribed.type()));
  }

  /** A definition of a program, as a {@code let} whose body is {@code ()}. */
  Surface letWithoutBody(Token keyword) {
    withoutBody = keyword;
    return let(keyword);
  }

  private Surface bodyOfLet(Token keyword, int mark) {
    if (keyword.equals(withoutBody)) {
      return Surface.literal(keyword.span(), Unit.UNIT);
    }
    tokens.expect(Expected.IN, keyword);
    return lastInScope(mark);
  }

  Surface let(Token keyword) {
    if (tokens.accept("rec")) {
      return letRec(keyword);
    } else if (tokens.peek().is("*")) {
      return bind(keyword, keyword.span().to(tokens.take().span()));
    }
    List<Surface.Local> definitions = new ArrayList<>(1);
    openDefinitions++;
    do {
      definitions.add(definition());
    } while (tokens.accept("and"));
    openDefinitions--;
    int mark = words.mark();
    definitions.forEach(each -> words.bind(each.target()));
    Surface body = bodyOfLet(keyword, mark);
    return definitions.size() == 1
        ? new Surface.LetIn(
            tokens.since(keyword), definitions.get(0).target(), definitions.get(0).term(), body)
        : new Surface.LetAll(tokens.since(keyword), definitions, body);
  }

  private Surface bind(Token keyword, Span head) {
    openDefinitions++;
    Surface.Local bound = definition();
    openDefinitions--;
    tokens.expect(Expected.IN, keyword);
    Surface body = under(bound.target());
    return new Surface.Application(
        tokens.since(keyword),
        new Surface.Known(head, Placeholder.ByType.BIND),
        List.of(bound.term(), new Surface.Lambda(body.span(), List.of(bound.target()), body)));
  }

  private Surface.Local definition() {
    boolean isAscribed = startsAscribedName() || startsAscribedLink();
    if (!isAscribed && !startsPattern()) {
      Surface.Equation equation = equation(Expected.NAME_AFTER_LET);
      return new Surface.Local(equation.name(), equation.definition());
    }
    WrittenPattern target =
        isAscribed ? ascribedName() : new PatternParser(tokens, records).tuple();
    tokens.expect(
        target instanceof WrittenPattern.Ascribed
            ? Expected.EQUALS_AFTER_NAME
            : Expected.EQUALS_AFTER_PATTERN);
    return new Surface.Local(target, terms.tuple());
  }

  /**
   * Whether the rest of the text has too few {@code in}s for its {@code let}s and the open ones.
   */
  boolean lacksAnIn() {
    int lacking = openDefinitions;
    for (int i = 0; tokens.peek(i).category() != Token.Category.END; i++) {
      lacking += tokens.peek(i).is("let") ? 1 : tokens.peek(i).is("in") ? -1 : 0;
    }
    return openDefinitions > 0 && lacking > 0;
  }

  private boolean startsPattern() {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    if (!first.isName()) {
      return PatternParser.startsAtom(first);
    } else if (second.is(".") || second.is("::") || second.is(",") || second.is("{")) {
      return true;
    }
    DottedName name = new DottedName(List.of(first.text()), first.span());
    return !second.is("=") && name.isCapitalised() && records.componentsOf(name) >= 0;
  }

  private Surface letRec(Token keyword) {
    List<Surface.Equation> group = new ArrayList<>();
    int mark = words.mark();
    words.bindGroupAhead();
    openDefinitions++;
    do {
      group.add(equation(Expected.NAME_TO_DEFINE));
    } while (tokens.accept("and"));
    openDefinitions--;
    Surface body = bodyOfLet(keyword, mark);
    return new Surface.LetRecIn(tokens.since(keyword), group, body);
  }

  /** {@code case e of arms}, or {@code match e with arms}. */
  Surface match(Token keyword) {
    Surface scrutinee = terms.tuple();
    tokens.expect(keyword.is("case") ? Expected.OF : Expected.WITH_AFTER_MATCH, keyword);
    List<Surface.Arm> arms = arms();
    return new Surface.Match(tokens.since(keyword), scrutinee, arms);
  }

  Surface caseFunction(Token keyword) {
    List<Surface.Arm> arms = arms();
    return new Surface.CaseFunction(tokens.since(keyword), arms);
  }

  private List<Surface.Arm> arms() {
    tokens.acceptBar();
    List<Surface.Arm> arms = new ArrayList<>();
    do {
      Token first = tokens.peek();
      WrittenPattern pattern = new PatternParser(tokens, records).tuple();
      Surface guard = tokens.accept("when") ? under(pattern) : null;
      tokens.expect(Expected.ARROW_AFTER_PATTERN, first);
      int body = tokens.position();
      arms.add(new Surface.Arm(pattern, guard, under(pattern)));
      tokens.noteEndOfArm(body);
    } while (tokens.acceptBar());
    return arms;
  }

  Surface attempt(Token keyword) {
    Surface tried = terms.term();
    if (!isKeyword(tokens.peek(), "finally")) {
      tokens.expect(Expected.WITH_AFTER_TRY, keyword);
      tokens.acceptBar();
      List<Surface.Handler> handlers = new ArrayList<>();
      do {
        handlers.add(handler());
      } while (tokens.acceptBar());

      tried = new Surface.Try(tokens.since(keyword), tried, handlers);
    }
    if (!isKeyword(tokens.peek(), "finally")) {
      return tried;
    }
    Span word = tokens.take().span();
    Surface last = terms.term();
    return Surface.withFinally(tokens.since(keyword), word, tried, last);
  }

  /** {@code A x | B x when guard -> e}. Each part before the arrow may be left out, but not all. */
  private Surface.Handler handler() {
    Token first = tokens.peek();
    List<WrittenType> classes = new ArrayList<>();
    Span span = first.span();
    Token named = null;
    do {
      Token next = tokens.peek();
      if (!next.isName()) {
        throw tokens.unexpected(Expected.HANDLER);
      }
      boolean isOnlyAName =
          (tokens.peek(1).is("->") || tokens.peek(1).is("when"))
              && !Character.isUpperCase(next.text().codePointAt(0));
      classes.add(
          isOnlyAName
              ? new WrittenType.Resolved(Surface.Handler.ANY)
              : new WrittenType.Named(tokens.path(), List.of()));
      span = isOnlyAName ? span : tokens.since(first);
      if (tokens.peek().isName()) {
        if (named != null && !named.text().equals(tokens.peek().text())) {
          throw tokens.unexpected(Expected.SAME_NAME_OF_EXCEPTION);
        }
        named = tokens.take();
      }
    } while (tokens.acceptBar());
    WrittenPattern.Variable name =
        named != null ? variable(named) : new WrittenPattern.Variable(span, Binder.wildcard());
    Surface guard = tokens.accept("when") ? under(name) : null;
    tokens.expect(Expected.ARROW_AFTER_PATTERN);
    Surface body = under(name);
    return new Surface.Handler(
        span, classes, name, guard == null ? body : Surface.guarded(guard, body));
  }

  /** {@code label = e} or {@code label = self s. e}. In a copy the label may be a path. */
  Surface.LabelledTerm member(boolean isOfCopy) {
    Token first = tokens.peek();
    StringJoiner label = new StringJoiner(".");
    int outer = tokens.size().enter(first.span());
    do {
      tokens.size().enter(tokens.peek().span());
      label.add(tokens.expectWord(Expected.LABEL).text());
    } while (isOfCopy && tokens.accept("."));
    tokens.size().leave(outer);
    Span span = tokens.since(first);
    tokens.expect(Expected.EQUALS_AFTER_LABEL);
    WrittenPattern.Variable self = null;
    if (tokens.accept("self")) {
      self = variable(tokens.expectName(Expected.NAME_OF_SELF));
      tokens.expect(Expected.DOT_AFTER_SELF);
    }
    return new Surface.LabelledTerm(
        span, label.toString(), self, self == null ? terms.term() : under(self));
  }
}
