package dev.bimorph.language.syntax;

import dev.bimorph.language.diagnostics.Expected;
import dev.bimorph.language.vocabulary.Binder;
import java.util.ArrayList;
import java.util.List;

/** Parses the forms that bind names: {@code fun}, {@code rec}, {@code let} and {@code case}. */
final class BindingParser {
  private final TermParser terms;
  private final Tokens tokens;
  private final RecordNames records;

  /** The last token of the latest {@code case} with several arms. */
  private int endOfLatestCase = -1;

  BindingParser(TermParser terms, Tokens tokens, RecordNames records) {
    this.terms = terms;
    this.tokens = tokens;
    this.records = records;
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
      tokens.expect(separator);
    }
    Surface body = terms.term();
    tokens.size().leave(outer);
    return parameters.isEmpty() ? body : new Surface.Lambda(tokens.since(first), parameters, body);
  }

  private WrittenPattern parameter() {
    if (tokens.peek().isName()) {
      return variable(tokens.take());
    }
    return startsAscribedName() ? ascribedName() : new PatternParser(tokens).atom();
  }

  private static WrittenPattern.Variable variable(Token name) {
    return new WrittenPattern.Variable(name.span(), Binder.local(name.text()));
  }

  private boolean startsAscribedName() {
    return tokens.peek().is("(") && tokens.peek(1).isName() && tokens.peek(2).is(":");
  }

  private WrittenPattern ascribedName() {
    Token open = tokens.take();
    WrittenPattern.Variable name = variable(tokens.take());
    tokens.take();
    WrittenType type = terms.ascribedType();
    return new WrittenPattern.Ascribed(tokens.since(open), name, type);
  }

  Surface rec(Token keyword) {
    boolean braced = tokens.accept("{");
    Surface.Equation equation = equation(Expected.NAME_AFTER_REC);
    if (braced) {
      tokens.expect(Expected.END_OF_REC);
    }
    return new Surface.Recursion(tokens.since(keyword), equation);
  }

  private Surface.Equation equation(Expected name) {
    Token defined = tokens.expectName(name);
    return new Surface.Equation(variable(defined), definitionOf(defined));
  }

  Surface let(Token keyword) {
    if (tokens.accept("rec")) {
      return letRec(keyword);
    }
    WrittenPattern target;
    Surface definition;
    if (startsAscribedName() || startsPattern()) {
      target = startsAscribedName() ? ascribedName() : new PatternParser(tokens).pattern();
      tokens.expect(
          target instanceof WrittenPattern.Ascribed
              ? Expected.EQUALS_AFTER_NAME
              : Expected.EQUALS_AFTER_PATTERN);
      definition = terms.term();
    } else {
      Surface.Equation equation = equation(Expected.NAME_AFTER_LET);
      target = equation.name();
      definition = equation.definition();
    }
    Surface body = body();
    return new Surface.LetIn(tokens.since(keyword), target, definition, body);
  }

  private boolean startsPattern() {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    if (!first.isName()) {
      return PatternParser.startsAtom(first);
    } else if (second.is(".") || second.is("::")) {
      return true;
    }
    DottedName name = new DottedName(List.of(first.text()), first.span());
    return !second.is("=") && name.isCapitalised() && records.isPattern(name);
  }

  private Surface letRec(Token keyword) {
    List<Surface.Equation> group = new ArrayList<>();
    do {
      group.add(equation(Expected.NAME_TO_DEFINE));
    } while (tokens.accept("and"));
    Surface body = body();
    return new Surface.LetRecIn(tokens.since(keyword), group, body);
  }

  private Surface body() {
    tokens.expect(Expected.IN);
    return terms.term();
  }

  Surface match(Token keyword) {
    Surface scrutinee = terms.term();
    tokens.expect(Expected.OF);
    tokens.acceptBar();
    List<Surface.Arm> arms = new ArrayList<>();
    do {
      WrittenPattern pattern = new PatternParser(tokens).pattern();
      Surface guard = tokens.accept("when") ? terms.term() : null;
      tokens.expect(Expected.ARROW_AFTER_PATTERN);
      arms.add(new Surface.Arm(pattern, guard, terms.term()));
    } while (tokens.acceptBar());
    boolean endsInOpenCase = endOfLatestCase == tokens.position();
    if (arms.size() > 1) {
      endOfLatestCase = tokens.position();
    }
    return new Surface.Match(tokens.since(keyword), scrutinee, arms, endsInOpenCase);
  }

  /** {@code label = e} or {@code label = self s. e}. */
  Surface.LabelledTerm member() {
    Token label = tokens.expectWord(Expected.LABEL);
    tokens.expect(Expected.EQUALS_AFTER_LABEL);
    WrittenPattern.Variable self = null;
    if (tokens.accept("self")) {
      self = variable(tokens.expectName(Expected.NAME_OF_SELF));
      tokens.expect(Expected.DOT_AFTER_SELF);
    }
    return new Surface.LabelledTerm(label.span(), label.text(), self, terms.term());
  }
}
