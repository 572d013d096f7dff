package dev.bimorph.processor.read;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.UnaryTree;
import dev.bimorph.Unit;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.syntax.TermParser;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.processor.read.FluentReader.Opened;
import dev.bimorph.processor.read.Overloads.Candidate;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads the static methods of {@link dev.bimorph.Dsl}. */
final class DslCalls {
  private final FluentReader reader;

  DslCalls(FluentReader reader) {
    this.reader = reader;
  }

  Expr read(Call call) {
    Span span = call.span();
    return switch (call.name()) {
      case "term" -> text(call);
      case "lam" -> {
        Opened lambda = reader.open(call, 0);
        yield Terms.lambda(span, lambda.binders(), reader.body(lambda));
      }
      case "rec" -> {
        Opened lambda = reader.open(call, 0, 1);
        yield new Rec(span, lambda.binders().get(0), reader.body(lambda));
      }
      case "let" -> {
        Expr definition = reader.term(call.argument(0), call.frame());
        Opened lambda = reader.open(call, 1, 1);
        yield new Let(span, lambda.binders().get(0), definition, reader.body(lambda));
      }
      case "letrec" -> letRec(call);
      case "lit" -> literal(call.argument(0), call.frame());
      case "unit" -> Terms.literal(span, Unit.UNIT);
      case "list" -> Terms.list(span, reader.terms(call, 0));
      case "isNull" -> builtin(Builtin.NULL, call);
      case "fail" ->
          Terms.apply(span, Builtin.FAIL, termOrLiteral(reader, call.argument(0), call.frame()));
      case "free" -> new Var(span, call.frame().round().library().free(call.word(0)));
      case "object" -> Terms.object(span, List.of());
      case "make", "call" -> member(call);
      case "fn" -> methodReference(call);
      case "when" -> throw unfinished(call, "`.then(a).otherwise(b)`");
      case "match" -> throw unfinished(call, "its arms, and then `.otherwise(e)` or `.end()`");
      case "group" -> throw unfinished(call, "`.in(body)`, and the `letrec` around it");
      case "guard" ->
          throw Rejection.unsupported(
              span, "`guard` can only be the whole body of an arm of `match`.");
      default -> {
        Builtin builtin = Builtin.named(call.name());
        if (builtin == null) {
          throw Rejection.unresolved(
              call.nameSpan(), "The DSL has no method `" + call.name() + "`.");
        }
        yield builtin(builtin, call);
      }
    };
  }

  static Rejection unfinished(Call call, String missing) {
    return Rejection.unsupported(
        call.span(),
        "This is not a term yet: it lacks " + missing + ".",
        "Write the whole construct in one expression.");
  }

  private Expr builtin(Builtin builtin, Call call) {
    return Terms.apply(call.span(), new Const(call.nameSpan(), builtin), reader.terms(call, 0));
  }

  private Expr text(Call call) {
    TextOrigin text = call.frame().text(call.argument(0));
    try {
      return TermParser.parse(text.text(), text, call.frame().forText(), reader.size());
    } catch (Rejection rejection) {
      throw text.explained(rejection);
    }
  }

  private Expr letRec(Call call) {
    Opened lambda = reader.open(call, 0);
    if (lambda.body() instanceof BlockTree block && block.getStatements().size() > 1) {
      throw Rejection.unsupported(
          call.frame().span(block),
          "A local here would stand between a group's names and their definitions.",
          "Move it into the definition that needs it.");
    }
    return reader.body(
        lambda.body(),
        lambda.frame(),
        (result, frame) -> {
          Call in = Call.of(result, frame);
          Call group = in != null && in.name().equals("in") ? in.previous("group") : null;
          if (in == null
              || group == null
              || group.arguments().size() != lambda.binders().size()
              || lambda.binders().isEmpty()) {
            throw Rejection.unsupported(
                frame.span(result),
                "This must be `group(...).in(body)`, with one definition for each name of the `letrec`.");
          }
          List<Binding> members = new ArrayList<>();
          reader
              .terms(group, 0)
              .forEach(
                  term -> members.add(new Binding(lambda.binders().get(members.size()), term)));
          return Terms.letRec(call.span(), members, reader.term(in.argument(0), frame));
        });
  }

  /** A constant expression, an enum constant or any other {@code static final} field. */
  static Expr literal(ExpressionTree tree, Frame frame) {
    Span span = frame.span(tree);
    Names.Path path = frame.path(tree);
    Resolver.FieldAccess access =
        path == null || frame.binds(path.first()) ? null : frame.names().field(path);
    if (access != null
        && access.rest().isEmpty()
        && access.field().getConstantValue() == null
        && !Symbols.isTerm(access.field().asType())) {
      return frame.names().value(access, span);
    }
    Object value = new ConstantExpressions(frame).valueOf(tree);
    boolean widens = value instanceof Short || value instanceof Byte;
    return Terms.literal(
        span,
        value instanceof Float f
            ? (Object) f.doubleValue()
            : widens ? (Object) ((Number) value).intValue() : value);
  }

  /** The argument of a method that is overloaded for terms and for literals. */
  static Expr termOrLiteral(FluentReader reader, ExpressionTree argument, Frame frame) {
    ExpressionTree tree = Call.bare(argument);
    Names.Path path = frame.path(tree);
    Resolver.FieldAccess access =
        path == null || frame.binds(path.first()) ? null : frame.names().field(path);
    boolean isLiteral =
        access != null
            ? !Symbols.isTerm(access.field().asType())
            : (tree instanceof LiteralTree literal && literal.getValue() != null)
                || tree instanceof BinaryTree
                || tree instanceof UnaryTree;
    return isLiteral ? literal(argument, frame) : reader.term(argument, frame);
  }

  private Expr member(Call call) {
    Resolver names = call.frame().names();
    TypeElement owner = call.classLiteral(0);
    if (owner == null) {
      throw Rejection.unsupported(
          call.frame().span(call.argument(0)),
          "`" + call.name() + "` needs a class literal, such as `Order.class`.");
    }
    boolean isMake = call.name().equals("make");
    String name = isMake ? "new" : call.frame().text(call.argument(1)).text();
    Span span = call.frame().span(call.argument(isMake ? 0 : 1));
    List<Candidate> candidates =
        isMake
            ? names.constructors(owner, owner.getKind() == ElementKind.RECORD)
            : names.methods(owner, name);
    if (candidates.isEmpty()) {
      throw names.noSuchMember(owner, name, span);
    }
    return names.applied(candidates, reader.terms(call, isMake ? 1 : 2), span, call.span());
  }

  private static Expr methodReference(Call call) {
    Frame frame = call.frame();
    MemberReferenceTree reference =
        Call.bare(call.argument(0)) instanceof MemberReferenceTree tree ? tree : null;
    Names.Path path = reference == null ? null : frame.path(reference.getQualifierExpression());
    if (reference == null || path == null || frame.names().field(path) != null) {
      throw Rejection.unsupported(
          frame.span(call.argument(0)),
          "`fn` needs a reference to a method of a class, such as `Order::total`.",
          "For a function of your own, write `lam(x -> ...)`.");
    }
    TypeElement owner = frame.names().typeElement(path);
    boolean isNew = reference.getMode() == MemberReferenceTree.ReferenceMode.NEW;
    String name = isNew ? "new" : reference.getName().toString();
    List<Candidate> candidates =
        isNew ? frame.names().constructors(owner, false) : frame.names().methods(owner, name);
    if (candidates.isEmpty()) {
      throw frame.names().noSuchMember(owner, name, call.span());
    }
    return frame.names().applied(candidates, List.of(), call.span(), call.span());
  }
}
