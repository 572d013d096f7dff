package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import dev.bimorph.Match;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.FluentErrors.MissingPart;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.PatternParser;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import dev.bimorph.language.syntax.resolve.NameResolver;
import dev.bimorph.processor.read.fluent.FluentReader.OpenedLambda;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a chain {@code match(e).on(...)...end()}. */
final class MatchCalls {
  private final FluentReader reader;

  MatchCalls(FluentReader reader) {
    this.reader = reader;
  }

  Surface read(FluentCall last) {
    Deque<FluentCall> chain = new ArrayDeque<>();
    FluentCall call = last;
    while (!call.isOfDsl("match")) {
      chain.push(call);
      call = FluentCall.of(call.receiver(), call.scope());
      if (call == null) {
        throw FluentErrors.unfinished(last.span(), MissingPart.MATCH_OR_WHEN);
      }
    }
    Surface scrutinee = reader.term(call.argument(0), call.scope());
    List<Surface.Arm> arms = new ArrayList<>();
    for (FluentCall link : chain) {
      if (!link.name().equals("end")) {
        arms.add(arm(link));
      }
    }
    if (arms.isEmpty()) {
      throw FluentErrors.matchWithoutArms(last.span());
    }
    return new Surface.Match(last.span(), scrutinee, arms);
  }

  private Surface.Arm arm(FluentCall call) {
    int last = Math.max(0, call.arguments().size() - 1);
    OpenedLambda body =
        FluentReader.isLambda(call.argument(last))
            ? reader.open(call, last)
            : new OpenedLambda(List.of(), call.argument(last), call.scope());
    Span span = last == 0 ? call.nameSpan() : call.scope().span(call.argument(0));
    List<WrittenPattern> names =
        body.binders().stream()
            .<WrittenPattern>map(binder -> new WrittenPattern.Variable(span, binder.binder()))
            .toList();
    WrittenPattern pattern = pattern(call, span, names);
    int bound = pattern.variables().size();
    if (bound != names.size()) {
      throw FluentErrors.patternAndLambdaDiffer(span, bound, names.size());
    }
    List<WrittenPattern.Variable> written = new ArrayList<>(pattern.variables());
    written.sort(Comparator.comparingInt(name -> name.span().start()));
    Map<Binder, Binder> parameters = new HashMap<>();
    written.forEach(
        name -> parameters.put(name.binder(), body.binders().get(parameters.size()).binder()));
    // The lambda's parameters stand for the pattern's names in order, whatever a text calls them.
    pattern =
        pattern.mapVariables(
            name ->
                new WrittenPattern.Variable(
                    name.span(), requireNonNull(parameters.get(name.binder()))));
    return arm(pattern, body);
  }

  /** The body of an arm or a handler may be {@code guard(condition, body)}. */
  Surface.Arm arm(WrittenPattern pattern, OpenedLambda body) {
    FluentCall guard =
        body.body() instanceof ExpressionTree expression
            ? FluentCall.of(expression, body.scope())
            : null;
    if (guard == null || !guard.isOfDsl("guard")) {
      return new Surface.Arm(pattern, null, reader.body(body));
    }
    return new Surface.Arm(
        pattern,
        reader.term(guard.argument(0), body.scope()),
        reader.term(guard.argument(1), body.scope()));
  }

  private WrittenPattern pattern(FluentCall call, Span span, List<WrittenPattern> names) {
    return switch (call.name()) {
      case "on" -> on(call, span, names);
      case "onNil" -> data(span, Builtin.NIL, names);
      case "onCons" -> data(span, Builtin.CONS, names);
      case "onPair" -> data(span, Builtin.PAIR, names);
      case "onLeft" -> data(span, Builtin.INL, names);
      case "onRight" -> data(span, Builtin.INR, names);
      case "onSome" -> data(span, Builtin.SOME, names);
      case "onNone" -> data(span, Builtin.NONE, names);
      case "otherwise" -> names.isEmpty() ? new WrittenPattern.Wildcard(span) : names.get(0);
      case "onPattern" -> {
        TextOrigin text = call.scope().text(call.argument(0));
        yield NameResolver.resolve(
            PatternParser.parse(text.text(), text, call.scope().forText(), reader.size()),
            call.scope().forText());
      }
      default ->
          throw FluentErrors.notAnArm(call.nameSpan(), call.name(), call.methodsOf(Match.class));
    };
  }

  private static WrittenPattern data(Span span, Builtin constructor, List<WrittenPattern> names) {
    return new WrittenPattern.Data(
        span,
        constructor,
        names.size() == constructor.arity()
            ? names
            : Collections.nCopies(constructor.arity(), new WrittenPattern.Wildcard(span)));
  }

  private static WrittenPattern on(FluentCall call, Span span, List<WrittenPattern> names) {
    FluentScope scope = call.scope();
    ClassDeclaration record = call.classLiteral(0);
    boolean namesTheWhole =
        record != null && record.sort() != ClassDeclaration.Sort.RECORD && names.size() <= 1;
    if (namesTheWhole) {
      WrittenPattern.Variable name =
          names.isEmpty()
              ? new WrittenPattern.Variable(span, Binder.wildcard())
              : (WrittenPattern.Variable) names.get(0);
      DottedName type =
          requireNonNull(
              scope.path(((MemberSelectTree) FluentCall.bare(call.argument(0))).getExpression()));
      return NameResolver.resolve(new WrittenPattern.ClassTest(span, name, type), scope.forText());
    } else if (record != null) {
      Deconstructor deconstructor = scope.names().pattern(record, span);
      List<WrittenPattern> wildcards =
          Collections.nCopies(deconstructor.variant().arity(), new WrittenPattern.Wildcard(span));
      return new WrittenPattern.Foreign(span, deconstructor, names.isEmpty() ? wildcards : names);
    }
    if (JavaValues.read(call.argument(0), scope) instanceof Surface.Known c
        && c.constant() instanceof Constant.Literal literal) {
      return new WrittenPattern.Value(span, literal);
    }
    DottedName constant = scope.path(call.argument(0));
    if (constant == null) {
      throw FluentErrors.notAConstant(span);
    }
    Surface value = scope.forText().constant(constant);
    return value != null
        ? new WrittenPattern.Compared(span, value)
        : new WrittenPattern.Foreign(span, scope.names().pattern(constant, false), List.of());
  }
}
