package dev.bimorph.processor.read;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.syntax.TypeParser;
import dev.bimorph.language.types.Type;
import dev.bimorph.processor.read.FluentReader.Opened;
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

  Expr read(Call call) {
    Span span = call.span();
    Frame frame = call.frame();
    Builtin operator = OPERATORS.get(call.name());
    if (operator != null) {
      Expr left = reader.receiver(call);
      return new App(
          span,
          new Const(call.nameSpan(), operator),
          List.of(left, DslCalls.termOrLiteral(reader, call.argument(0), frame)));
    }
    return switch (call.name()) {
      case "apply" -> Terms.apply(span, reader.receiver(call), reader.terms(call, 0));
      case "as" ->
          Terms.ascription(span, reader.receiver(call), type(frame.text(call.argument(0)), frame));
      case "get" -> Terms.apply(span, Builtin.GET, reader.receiver(call));
      case "andThen" ->
          Terms.sequence(span, reader.receiver(call), reader.term(call.argument(0), frame));
      case "select" -> Terms.select(span, reader.receiver(call), call.word(0));
      case "with" -> Terms.update(span, reader.receiver(call), member(call));
      case "field", "method" -> Terms.object(span, members(call));
      case "otherwise" ->
          call.previous("then") != null ? conditional(call) : new MatchCalls(reader).read(call);
      case "end" -> new MatchCalls(reader).read(call);
      case "then" -> throw DslCalls.unfinished(call, "`.otherwise(b)`");
      default -> {
        Names.Path path = frame.path(requireNonNull(call.receiver()));
        if (path != null && !frame.binds(path.first()) && frame.names().field(path) == null) {
          throw frame.names().unknown(path, Set.of());
        }
        throw Rejection.unsupported(
            call.nameSpan(),
            "`" + call.name() + "` would have to be run, and terms are only read.",
            "To call Java from a term, write `call(Order.class, \"total\", order)`.");
      }
    };
  }

  private static Type type(TextOrigin text, Frame frame) {
    return TypeParser.type(text.text(), text, frame.names()::type);
  }

  private Expr conditional(Call otherwise) {
    Call then = requireNonNull(otherwise.previous("then"));
    Call when = then.previous("when");
    if (when == null) {
      throw DslCalls.unfinished(otherwise, "`when(c)` at its start");
    }
    Frame frame = otherwise.frame();
    return Terms.apply(
        otherwise.span(),
        Builtin.IF,
        reader.term(when.argument(0), frame),
        reader.term(then.argument(0), frame),
        reader.term(otherwise.argument(0), frame));
  }

  private List<Terms.Member> members(Call last) {
    Call previous = Call.of(last.receiver(), last.frame());
    boolean continues =
        previous != null && (previous.name().equals("field") || previous.name().equals("method"));
    if (previous == null || (!continues && !previous.isOfDsl("object"))) {
      throw DslCalls.unfinished(last, "`object()` at its start");
    }
    List<Terms.Member> members = continues ? members(previous) : new ArrayList<>();
    members.add(member(last));
    return members;
  }

  private Terms.Member member(Call call) {
    Span span = call.frame().span(call.argument(0));
    if (!FluentReader.isLambda(call.argument(1))) {
      return new Terms.Member(
          span, call.word(0), null, reader.term(call.argument(1), call.frame()));
    }
    Opened method = reader.open(call, 1, 1);
    return new Terms.Member(span, call.word(0), method.binders().get(0), reader.body(method));
  }
}
