package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Match;
import dev.bimorph.Term;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.FluentErrors.MissingPart;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import dev.bimorph.language.syntax.parse.WrittenType;
import dev.bimorph.language.syntax.resolve.NameResolver;
import dev.bimorph.language.syntax.resolve.NullTests;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import dev.bimorph.processor.read.fluent.FluentReader.OpenedLambda;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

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
      boolean testsNull =
          (operator == Builtin.EQ || operator == Builtin.NE) && JavaValues.isNull(call.argument(0));
      Surface right =
          testsNull ? reader.termsOrNull(call, 0).get(0) : reader.term(call.argument(0), scope);
      return NullTests.orOperation(
          new Surface.Operation(span, call.nameSpan(), operator, List.of(left, right)),
          scope.names().classes());
    }
    return switch (call.name()) {
      case "apply" -> new Surface.Application(span, reader.receiver(call), reader.terms(call, 0));
      case "as" ->
          new Surface.Ascription(
              span, reader.receiver(call), type(scope.text(call.argument(0)), span, scope));
      case "force" ->
          new Surface.Operation(
              span, call.nameSpan(), Builtin.FORCE, List.of(reader.receiver(call)));
      case "negate" ->
          new Surface.Operation(
              span, call.nameSpan(), Builtin.NEGATE, List.of(reader.receiver(call)));
      case "not" ->
          new Surface.Operation(span, call.nameSpan(), Builtin.NOT, List.of(reader.receiver(call)));
      case "orElse" ->
          new Surface.Application(
              span,
              new Surface.Selection(
                  span, call.nameSpan(), ascribed(reader.receiver(call), Head.OPTIONAL), "orElse"),
              reader.termsOrNull(call, 0));
      case "get" ->
          call.arguments().isEmpty()
              ? new Surface.Operation(
                  span, span, Builtin.GET, List.of(ascribed(reader.receiver(call), Head.REF)))
              : method(call);
      case "call" -> method(call);
      case "rescue" -> attempt(call);
      case "andFinally" -> andFinally(call);
      case "andThen" ->
          new Surface.Sequence(span, reader.receiver(call), reader.term(call.argument(0), scope));
      case "select" ->
          new Surface.Selection(
              span, scope.span(call.argument(0)), reader.receiver(call), call.word(0));
      case "with" -> copy(call);
      case "field", "method" -> new Surface.ObjectLiteral(span, members(call));
      case "otherwise" ->
          call.previous("then") != null ? conditional(call) : new MatchCalls(reader).read(call);
      case "end" -> new MatchCalls(reader).read(call);
      case "then" -> throw FluentErrors.unfinished(span, MissingPart.OTHERWISE);
      default -> ListCalls.has(call.name()) ? new ListCalls(reader).read(call) : noSuchMethod(call);
    };
  }

  /** The method tells the receiver's type. So {@code get()}, unlike {@code !}, never negates. */
  private static Surface ascribed(Surface receiver, Head container) {
    return new Surface.Ascription(
        receiver.span(), receiver, new WrittenType.Resolved(Type.of(container, Type.variable())));
  }

  private Surface noSuchMethod(FluentCall call) {
    if (call.methodsOf(Match.class).contains(call.name())) {
      throw FluentErrors.unfinished(call.span(), MissingPart.END);
    }
    FluentCall previous = FluentCall.of(call.receiver(), call.scope());
    if (previous == null) {
      reader.receiver(call); // It may be the receiver that means nothing.
    }
    Set<String> methods = new TreeSet<>(List.of("then", "rescue"));
    Stream.of(Term.class, Match.class).map(call::methodsOf).forEach(methods::addAll);
    throw FluentErrors.noSuchTermMethod(call.nameSpan(), call.name(), methods);
  }

  /**
   * {@code o.get(Order::total)}, {@code d.call(LocalDate::plusDays, 30)} and {@code
   * d.call("plusDays", 30)}.
   */
  private Surface method(FluentCall call) {
    Surface receiver = reader.receiver(call);
    List<Surface> arguments = reader.termsOrNull(call, 1);
    if (call.name().equals("call")
        && !MethodReferences.isReference(call.argument(0))
        && !FluentReader.isLambda(call.argument(0))) {
      Span name = call.scope().span(call.argument(0));
      return new Surface.Application(
          call.span(), new Surface.Selection(call.span(), name, receiver, call.word(0)), arguments);
    }
    arguments.add(0, receiver);
    return new Surface.Application(
        call.span(), reader.javaFunction(call, 0, arguments.size()), arguments);
  }

  /**
   * A chain of {@code with} is one copy, so that a record's constructor sees only the finished
   * components.
   */
  private Surface copy(FluentCall call) {
    Surface receiver = reader.receiver(call);
    Surface.LabelledTerm member;
    MethodReferences.Component component =
        MethodReferences.isReference(call.argument(0)) ? MethodReferences.component(call) : null;
    if (component != null) {
      member =
          new Surface.LabelledTerm(
              call.scope().span(call.argument(0)),
              component.name(),
              null,
              reader.term(call.argument(1), call.scope()));
    } else {
      member = member(call);
    }
    if (receiver instanceof Surface.Update earlier
        && Stream.concat(earlier.members().stream(), Stream.of(member))
            .allMatch(each -> each.self() == null)
        && earlier.members().stream().noneMatch(each -> each.label().equals(member.label()))) {
      return new Surface.Update(
          call.span(),
          earlier.object(),
          Stream.concat(earlier.members().stream(), Stream.of(member)).toList());
    }
    Surface record =
        component == null || receiver instanceof Surface.Update
            ? receiver
            : new Surface.Ascription(
                receiver.span(), receiver, new WrittenType.Resolved(component.record()));
    return new Surface.Update(call.span(), record, List.of(member));
  }

  private Surface andFinally(FluentCall call) {
    FluentCall previous = FluentCall.of(call.receiver(), call.scope());
    Surface tried =
        previous != null && previous.isOfDsl("attempt")
            ? reader.term(previous.argument(0), call.scope())
            : reader.receiver(call);
    return Surface.withFinally(
        call.span(), call.nameSpan(), tried, reader.term(call.argument(0), call.scope()));
  }

  private Surface.Try attempt(FluentCall call) {
    FluentCall previous = FluentCall.of(call.receiver(), call.scope());
    if (previous == null || !(previous.name().equals("rescue") || previous.isOfDsl("attempt"))) {
      throw FluentErrors.unfinished(call.span(), MissingPart.ATTEMPT);
    }
    FluentScope scope = call.scope();
    Surface.Try earlier =
        previous.name().equals("rescue")
            ? attempt(previous)
            : new Surface.Try(call.span(), reader.term(previous.argument(0), scope), List.of());
    int last = call.arguments().size() - 1;
    Span span = scope.span(call.argument(0));
    List<WrittenType> written = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      ClassDeclaration caught = call.classLiteral(i);
      if (caught == null) {
        throw FluentErrors.needsClassLiteral(scope.span(call.argument(i)), call.name());
      }
      written.add(new WrittenType.Resolved(Type.of(Head.of(caught.name()))));
    }
    List<WrittenType> classes = NameResolver.caught(written, span, scope.forText());
    OpenedLambda lambda =
        FluentReader.isLambda(call.argument(last)) ? reader.open(call, last, 1) : null;
    Surface.Handler handler;
    if (lambda == null) {
      handler =
          new Surface.Handler(
              span,
              classes,
              new WrittenPattern.Variable(span, Binder.wildcard()),
              reader.term(call.argument(last), scope));
    } else {
      Surface.Arm arm = new MatchCalls(reader).arm(lambda.binders().get(0), lambda);
      handler =
          new Surface.Handler(
              span,
              classes,
              lambda.binders().get(0),
              arm.guard() == null ? arm.body() : Surface.guarded(arm.guard(), arm.body()));
    }
    return new Surface.Try(
        call.span(),
        earlier.body(),
        Stream.concat(earlier.handlers().stream(), Stream.of(handler)).toList());
  }

  private static WrittenType type(TextOrigin text, Span span, FluentScope scope) {
    return TypeResolver.ascribed(TypeParser.type(text.text(), text), span, scope.forText());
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
