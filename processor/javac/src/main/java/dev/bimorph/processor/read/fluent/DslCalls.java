package dev.bimorph.processor.read.fluent;

import com.sun.source.tree.BlockTree;
import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.FluentErrors.MissingPart;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TermParser;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.NameResolver;
import dev.bimorph.processor.read.fluent.FluentReader.OpenedLambda;
import java.util.ArrayList;
import java.util.List;

/** Reads the static methods of {@link dev.bimorph.Dsl}. */
final class DslCalls {
  private final FluentReader reader;

  DslCalls(FluentReader reader) {
    this.reader = reader;
  }

  Surface read(FluentCall call) {
    Span span = call.span();
    return switch (call.name()) {
      case "term" -> text(call);
      case "lam" -> {
        OpenedLambda lambda = reader.open(call, 0);
        yield new Surface.Lambda(span, List.copyOf(lambda.binders()), reader.body(lambda));
      }
      case "rec" -> {
        OpenedLambda lambda = reader.open(call, 0, 1);
        yield new Surface.Recursion(
            span, new Surface.Equation(lambda.binders().get(0), reader.body(lambda)));
      }
      case "let" -> {
        Surface definition = reader.term(call.argument(0), call.scope());
        OpenedLambda lambda = reader.open(call, 1, 1);
        yield new Surface.LetIn(span, lambda.binders().get(0), definition, reader.body(lambda));
      }
      case "letrec" -> letRec(call);
      case "lit" -> JavaValues.read(call.argument(0), call.scope());
      case "some" -> builtin(Builtin.SOME, call);
      case "none" -> builtin(Builtin.NONE, call);
      case "lazy" -> builtin(Builtin.LAZY, call);
      case "raise" -> builtin(Builtin.THROW, call);
      case "hole" -> new Surface.Known(span, Placeholder.Hole.HOLE);
      case "tuple" -> tuple(call);
      case "attempt" -> throw FluentErrors.unfinished(span, MissingPart.HANDLER);
      case "unit" -> Surface.literal(span, Unit.UNIT);
      case "list" -> new Surface.ListLiteral(span, reader.terms(call, 0));
      case "isNull" -> builtin(Builtin.NULL, call);

      case "free" -> new Surface.Bound(span, call.scope().lookups().library().free(call.word(0)));
      case "object" -> new Surface.ObjectLiteral(span, List.of());
      case "make", "call" -> member(call);
      case "fn" -> reader.javaFunction(call, 0, MethodReferences.ANY_ARITY);
      case "text" -> Surface.text(span, reader.terms(call, 0));
      case "when" -> throw FluentErrors.unfinished(span, MissingPart.BRANCHES);
      case "match" -> throw FluentErrors.unfinished(span, MissingPart.ARMS);
      case "group" -> throw FluentErrors.unfinished(span, MissingPart.BODY);
      case "guard" -> throw FluentErrors.misplacedGuard(span);
      default -> {
        Builtin builtin = Builtin.named(call.name());
        if (builtin == null) {
          throw FluentErrors.noSuchDslMethod(call.nameSpan(), call.name(), call.dslMethods());
        }
        yield builtin(builtin, call);
      }
    };
  }

  private Surface builtin(Builtin builtin, FluentCall call) {
    return new Surface.Application(
        call.span(), new Surface.Known(call.nameSpan(), builtin), reader.terms(call, 0));
  }

  private Surface tuple(FluentCall call) {
    List<Surface> parts = reader.terms(call, 0);
    if (parts.size() < 2) {
      throw FluentErrors.tooFewArguments(call.span(), call.name());
    }
    Surface tuple = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      tuple = new Surface.Tuple(call.span(), parts.get(i), tuple);
    }
    return tuple;
  }

  private Surface text(FluentCall call) {
    TextOrigin text = call.scope().text(call.argument(0));
    try {
      JavaWorld java = call.scope().forText();
      return NameResolver.resolve(TermParser.parse(text.text(), text, java, reader.size()), java);
    } catch (Rejection rejection) {
      throw text.explained(rejection);
    }
  }

  private Surface letRec(FluentCall call) {
    OpenedLambda lambda = reader.open(call, 0);
    if (lambda.body() instanceof BlockTree block && block.getStatements().size() > 1) {
      throw FluentErrors.localInLetrec(call.scope().span(block));
    }
    return reader.body(
        lambda.body(),
        lambda.scope(),
        (result, scope) -> {
          FluentCall in = FluentCall.of(result, scope);
          FluentCall group = in != null && in.name().equals("in") ? in.previous("group") : null;
          if (in == null
              || group == null
              || group.arguments().size() != lambda.binders().size()
              || lambda.binders().isEmpty()) {
            throw FluentErrors.notAGroup(scope.span(result));
          }
          List<Surface.Equation> members = new ArrayList<>();
          reader
              .terms(group, 0)
              .forEach(
                  term ->
                      members.add(
                          new Surface.Equation(lambda.binders().get(members.size()), term)));
          return new Surface.LetRecIn(call.span(), members, reader.term(in.argument(0), scope));
        });
  }

  private Surface member(FluentCall call) {
    JavaResolver names = call.scope().names();
    ClassDeclaration owner = call.classLiteral(0);
    if (owner == null) {
      throw FluentErrors.needsClassLiteral(call.scope().span(call.argument(0)), call.name());
    }
    boolean isMake = call.name().equals("make");
    String name = isMake ? "new" : call.scope().text(call.argument(1)).text();
    Span span = call.scope().span(call.argument(isMake ? 0 : 1));
    OverloadSet candidates =
        owner
            .canonicalConstructor()
            .filter(canonical -> isMake)
            .map(canonical -> new OverloadSet(List.of(canonical)))
            .orElseGet(() -> names.members(owner, name, span));
    return new Surface.Application(
        call.span(), names.overloaded(candidates, span), reader.termsOrNull(call, isMake ? 1 : 2));
  }
}
