package dev.bimorph.processor.fluent;

import java.lang.String;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.diagnostics.FluentErrors;
import dev.bimorph.language.diagnostics.FluentErrors.MissingPart;
import dev.bimorph.language.resolve.TypeResolver;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.DottedName;
import dev.bimorph.language.syntax.Surface;
import dev.bimorph.language.syntax.TypeParser;
import dev.bimorph.language.syntax.WrittenType;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.processor.fluent.FluentReader.OpenedLambda;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the methods of {@link dev.bimorph.Term}, and the chains that end in a term. */
final class TermCalls {
  private static final Map<String, Builtin> OPERATORS =
      Map.ofEntries(
          Map.entry("plus", Builtin.PLUS),
          Map.entry("minus", Builtin.MINUS),
          Map.entry("times", Builtin.TIMES),
          Map.entry("div", Builtin.DIV),
          Map.entry("mod", Builtin.MOD),
          Map.entry("lt", Builtin.LT),
          Map.entry("le", Builtin.LE),
          Map.entry("gt", Builtin.GT),
          Map.entry("ge", Builtin.GE),
          Map.entry("eq", Builtin.EQ),
          Map.entry("ne", Builtin.NE),
          Map.entry("and", Builtin.AND),
          Map.entry("or", Builtin.OR),
          Map.entry("concat", Builtin.CONCAT),
          Map.entry("set", Builtin.SET));

  private final FluentReader reader;

  TermCalls(FluentReader reader) {
    this.reader = reader;
  }

  Surface read(FluentCall call) {
    Span span = call.span();
    FluentScope scope = call.scope();
    Builtin operator = OPERATORS.get(call.name());
    if (operator != null) {
      Surface left = reader.receiver(call);
      return new Surface.Operation(
          span,
          call.nameSpan(),
          operator,
          List.of(left, DslCalls.termOrLiteral(reader, call.argument(0), scope)));
    }
    return switch (call.name()) {
      case "apply" -> new Surface.Application(span, reader.receiver(call), reader.terms(call, 0));
      case "as" ->
          new Surface.Ascription(
              span, reader.receiver(call), type(scope.text(call.argument(0)), scope));
      case "get" -> new Surface.Operation(span, span, Builtin.GET, List.of(reader.receiver(call)));
      case "andThen" ->
          new Surface.Sequence(span, reader.receiver(call), reader.term(call.argument(0), scope));
      case "select" ->
          new Surface.Selection(
              span, scope.span(call.argument(0)), reader.receiver(call), call.word(0));
      case "with" -> new Surface.Update(span, reader.receiver(call), List.of(member(call)));
      case "field", "method" -> new Surface.ObjectLiteral(span, members(call));
      case "otherwise" ->
          call.previous("then") != null ? conditional(call) : new MatchCalls(reader).read(call);
      case "end" -> new MatchCalls(reader).read(call);
      case "then" -> throw FluentErrors.unfinished(span, MissingPart.OTHERWISE);
      default -> {
        DottedName path = scope.path(requireNonNull(call.receiver()));
        if (path != null && !scope.binds(path.first()) && scope.names().field(path) == null) {
          throw scope.names().unknown(path, Set.of(), false);
        }
        throw FluentErrors.methodWouldRun(call.nameSpan(), call.name());
      }
    };
  }

  private static WrittenType type(TextOrigin text, FluentScope scope) {
    return new WrittenType.Resolved(
        TypeResolver.resolve(TypeParser.type(text.text(), text), scope.forText()));
  }

  private Surface conditional(FluentCall otherwise) {
    FluentCall then = requireNonNull(otherwise.previous("then"));
    FluentCall when = then.previous("when");
    if (when == null) {
      throw FluentErrors.unfinished(otherwise.span(), MissingPart.WHEN);
    }
    FluentScope scope = otherwise.scope();
    return new Surface.Conditional(
        otherwise.span(),
        reader.term(when.argument(0), scope),
        reader.term(then.argument(0), scope),
        reader.term(otherwise.argument(0), scope));
  }

  private List<Surface.LabelledTerm> members(FluentCall last) {
    FluentCall previous = FluentCall.of(last.receiver(), last.scope());
    boolean continues =
        previous != null && (previous.name().equals("field") || previous.name().equals("method"));
    if (previous == null || (!continues && !previous.isOfDsl("object"))) {
      throw FluentErrors.unfinished(last.span(), MissingPart.OBJECT);
    }
    List<Surface.LabelledTerm> members = continues ? members(previous) : new ArrayList<>();
    members.add(member(last));
    return members;
  }

  private Surface.LabelledTerm member(FluentCall call) {
    Span span = call.scope().span(call.argument(0));
    if (!FluentReader.isLambda(call.argument(1))) {
      return new Surface.LabelledTerm(
          span, call.word(0), null, reader.term(call.argument(1), call.scope()));
    }
    OpenedLambda method = reader.open(call, 1, 1);
    return new Surface.LabelledTerm(
        span, call.word(0), method.binders().get(0), reader.body(method));
  }
}
