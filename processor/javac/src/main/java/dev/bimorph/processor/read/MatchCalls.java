package dev.bimorph.processor.read;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Pattern;
import dev.bimorph.language.syntax.PatternParser;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.processor.read.FluentReader.Opened;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Reads a chain {@code match(e).on(...)...end()}. */
final class MatchCalls {
  private final FluentReader reader;

  MatchCalls(FluentReader reader) {
    this.reader = reader;
  }

  Expr read(Call last) {
    Deque<Call> chain = new ArrayDeque<>();
    Call call = last;
    while (!call.isOfDsl("match")) {
      chain.push(call);
      call = Call.of(call.receiver(), call.frame());
      if (call == null) {
        throw DslCalls.unfinished(last, "`match(e)` or `when(c).then(a)` at its start");
      }
    }
    Expr scrutinee = reader.term(call.argument(0), call.frame());
    List<Terms.Arm> arms = new ArrayList<>();
    for (Call link : chain) {
      if (!link.name().equals("end")) {
        arms.add(arm(link));
      }
    }
    if (arms.isEmpty()) {
      throw Rejection.of(
          Code.MATCH,
          last.span(),
          "This `match` has no arm.",
          "Add one for each form of the value.");
    }
    return Terms.match(last.span(), scrutinee, arms);
  }

  private Terms.Arm arm(Call call) {
    int last = Math.max(0, call.arguments().size() - 1);
    Opened body =
        FluentReader.isLambda(call.argument(last))
            ? reader.open(call, last)
            : new Opened(List.of(), call.argument(last), call.frame());
    Span span = last == 0 ? call.nameSpan() : call.frame().span(call.argument(0));
    List<Pattern> names =
        body.binders().stream()
            .<Pattern>map(binder -> new Pattern.Name(span, binder.name()))
            .toList();
    Pattern pattern = pattern(call, span, names);
    int bound = pattern.names().size();
    if (bound != names.size()) {
      throw Rejection.syntax(
          span,
          "This pattern binds " + bound + " names, but its lambda takes " + names.size() + ".");
    }
    Call guard =
        body.body() instanceof ExpressionTree expression ? Call.of(expression, body.frame()) : null;
    if (guard == null || !guard.isOfDsl("guard")) {
      return new Terms.Arm(pattern, body.binders(), null, reader.body(body));
    }
    return new Terms.Arm(
        pattern,
        body.binders(),
        reader.term(guard.argument(0), body.frame()),
        reader.term(guard.argument(1), body.frame()));
  }

  private Pattern pattern(Call call, Span span, List<Pattern> names) {
    return switch (call.name()) {
      case "on" -> on(call, span, names);
      case "onNil" -> data(span, Builtin.NIL, names);
      case "onCons" -> data(span, Builtin.CONS, names);
      case "onPair" -> data(span, Builtin.PAIR, names);
      case "onLeft" -> data(span, Builtin.INL, names);
      case "onRight" -> data(span, Builtin.INR, names);
      case "otherwise" -> names.isEmpty() ? new Pattern.Wildcard(span) : names.get(0);
      case "onPattern" -> {
        TextOrigin text = call.frame().text(call.argument(0));
        yield PatternParser.parse(text.text(), text, call.frame().forText(), reader.size());
      }
      default ->
          throw Rejection.unsupported(
              call.nameSpan(), "`" + call.name() + "` is no arm of a `match`.");
    };
  }

  private static Pattern data(Span span, Builtin constructor, List<Pattern> names) {
    return new Pattern.Data(
        span,
        constructor,
        names.size() == constructor.arity()
            ? names
            : Collections.nCopies(constructor.arity(), new Pattern.Wildcard(span)));
  }

  private static Pattern on(Call call, Span span, List<Pattern> names) {
    Frame frame = call.frame();
    TypeElement record = call.classLiteral(0);
    if (record != null) {
      Deconstructor deconstructor = frame.names().record(record, span);
      List<Pattern> wildcards =
          Collections.nCopies(deconstructor.variant().arity(), new Pattern.Wildcard(span));
      return PatternParser.foreign(span, deconstructor, names.isEmpty() ? wildcards : names);
    }
    if (DslCalls.literal(call.argument(0), frame) instanceof Const c
        && c.constant() instanceof Constant.Literal literal) {
      return new Pattern.Value(span, literal);
    }
    return PatternParser.foreign(
        span, frame.names().variant(requireNonNull(frame.path(call.argument(0)))), List.of());
  }
}
