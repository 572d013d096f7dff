package dev.bimorph.language.syntax.resolve;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.messages.SignatureErrors;
import dev.bimorph.language.messages.SyntaxErrors;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import dev.bimorph.language.syntax.parse.WrittenType;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns a resolved surface tree into the engines' terms. Both spellings come through here, so they
 * mean the same.
 *
 * <p>Before: {@code fun (a, b) (n : int) -> a; n}. After: {@code fun p -> fun m -> case p of (a, b)
 * -> let n = (m : int) in let _ = a in n}.
 */
public final class Desugarer implements Surface.Visitor<Expr> {

  private Desugarer() {}

  public static Expr desugar(Surface resolved) {
    return resolved.accept(new Desugarer());
  }

  private List<Expr> all(List<Surface> terms) {
    List<Expr> plain = new ArrayList<>(terms.size());
    for (Surface term : terms) {
      plain.add(term.accept(this));
    }
    return plain;
  }

  @Override
  public Expr name(Surface.Name e) {
    throw new IllegalArgumentException("unresolved: " + e.name());
  }

  @Override
  public Expr freeName(Surface.FreeName e) {
    throw new IllegalArgumentException("unresolved: ?" + e.name());
  }

  @Override
  public Expr bound(Surface.Bound e) {
    return new Expr.Var(e.span(), e.binder());
  }

  @Override
  public Expr known(Surface.Known e) {
    if (e.constant() == Builtin.LAZY) {
      throw SyntaxErrors.lazyAsFunction(e.span());
    } else if (e.constant() == Builtin.THROW) {
      Binder exception = Binder.local("exception");
      return new Expr.Lam(
          e.span(),
          exception,
          Constructs.throwing(e.span(), e.span(), new Expr.Var(e.span(), exception)));
    }
    return new Expr.Const(e.span(), e.constant());
  }

  @Override
  public Expr attempt(Surface.Try e) {
    Expr body = e.body().accept(this);
    List<Form.Try.Catch> catches = new ArrayList<>();
    List<Expr.Operand> operands =
        new ArrayList<>(
            List.of(new Expr.Operand(List.of(), body, Role.of(Role.Position.TRIED), null)));
    for (Surface.Handler handler : e.handlers()) {
      List<JavaClass> classes =
          handler.classes().stream()
              .map(each -> requireNonNull(resolved(each).head().javaClass()))
              .toList();
      catches.add(
          new Form.Try.Catch(handler.span(), classes.get(0), classes.subList(1, classes.size())));
      operands.add(
          new Expr.Operand(
              List.of(handler.name().binder()),
              handler.body().accept(this),
              Role.of(Role.Position.HANDLER),
              Exprs.resultOf(body).span()));
    }
    return new Expr.Construct(e.span(), e.span(), new Form.Try(catches), operands);
  }

  @Override
  public Expr application(Surface.Application e) {
    if (e.function() instanceof Surface.Known known
        && known.constant() == Builtin.THROW
        && e.arguments().size() == 1) {
      return Constructs.throwing(e.span(), known.span(), e.arguments().get(0).accept(this));
    }
    if (e.function() instanceof Surface.Known known && known.constant() == Builtin.LAZY) {
      List<Expr> parts = all(e.arguments());
      Span span = parts.get(0).span().to(e.span());
      Expr delayed =
          new Expr.Lam(
              span,
              Binder.wildcard(),
              Constructs.apply(span, parts.get(0), parts.subList(1, parts.size())));
      return Constructs.of(e.span(), known.span(), Builtin.LAZY, List.of(delayed));
    } else if (e.function() instanceof Surface.Known known
        && known.constant() instanceof Placeholder.ByType form) {
      return Constructs.call(e.span(), known.span(), form, all(e.arguments()));
    }
    return Constructs.apply(e.span(), e.function().accept(this), all(e.arguments()));
  }

  /**
   * The resolver has left only the calls of Java's members, and of what a type may show to be one.
   */
  @Override
  public Expr call(Surface.Call e) {
    if (e.function() instanceof Surface.Selection method) {
      List<Expr> operands = new ArrayList<>(List.of(method.object().accept(this)));
      operands.addAll(all(e.arguments()));
      return Constructs.call(
          e.span(),
          method.head(),
          new Placeholder.MethodCall(method.label(), operands.size(), e.isJavas()),
          operands);
    }
    Placeholder.Overloaded name =
        (Placeholder.Overloaded) ((Surface.Known) e.function()).constant();
    return Constructs.call(
        e.span(),
        e.function().span(),
        new Placeholder.Call(name.members(), e.arguments().size(), e.isJavas()),
        all(e.arguments()));
  }

  @Override
  public Expr operation(Surface.Operation e) {
    return Constructs.of(e.span(), e.symbol(), e.operator(), all(e.operands()));
  }

  @Override
  public Expr tuple(Surface.Tuple e) {
    return Constructs.of(e.span(), e.span(), Builtin.PAIR, all(List.of(e.first(), e.second())));
  }

  @Override
  public Expr list(Surface.ListLiteral e) {
    return e.elements().isEmpty()
        ? new Expr.Const(e.span(), Builtin.NIL)
        : Constructs.list(e.span(), all(e.elements()));
  }

  @Override
  public Expr conditional(Surface.Conditional e) {
    return Constructs.of(
        e.span(), e.span(), Builtin.IF, all(List.of(e.condition(), e.then(), e.otherwise())));
  }

  @Override
  public Expr sequence(Surface.Sequence e) {
    return new Expr.Let(
        e.span(), Binder.ofStatement(), e.first().accept(this), e.second().accept(this));
  }

  /**
   * {@code x |> f} is {@code let _ = x in f _}, so that {@code x} runs first. Where nobody could
   * tell the order it is {@code f x}, and Java sees that {@code x} goes straight to it.
   */
  @Override
  public Expr pipe(Surface.Pipe e) {
    Expr argument = e.argument().accept(this);
    Expr function = e.function().accept(this);
    if (isLocalName(argument)
        || isLocalName(function)
        || function instanceof Expr.Const
        || function instanceof Expr.Lam
        || (argument instanceof Expr.Const c && c.constant() instanceof Constant.Literal)) {
      return Constructs.apply(e.span(), function, List.of(argument));
    }
    Binder piped = Binder.wildcard();
    return new Expr.Let(
        e.span(),
        piped,
        argument,
        Constructs.apply(function.span(), function, List.of(new Expr.Var(argument.span(), piped))));
  }

  private static boolean isLocalName(Expr term) {
    return term instanceof Expr.Var use && use.binder().is(Binder.Provenance.LOCAL);
  }

  @Override
  public Expr preludeName(Surface.PreludeName e) {
    throw new IllegalArgumentException("unresolved: " + e.method());
  }

  @Override
  public Expr caseFunction(Surface.CaseFunction e) {
    Binder parameter = Binder.wildcard();
    return new Expr.Lam(
        e.span(),
        parameter,
        match(new Surface.Match(e.span(), new Surface.Bound(e.span(), parameter), e.arms())));
  }

  /** The names are resolved already, so nesting the definitions hides nothing. */
  @Override
  public Expr letAll(Surface.LetAll e) {
    if (e.definitions().stream().anyMatch(each -> isLink(each.target()))) {
      return link(e.span(), e.definitions(), e.body());
    }
    Surface nested = e.body();
    for (int i = e.definitions().size() - 1; i >= 0; i--) {
      nested =
          new Surface.LetIn(
              e.span(), e.definitions().get(i).target(), e.definitions().get(i).term(), nested);
    }
    return nested.accept(this);
  }

  /** All the lambdas come first, so that a pattern takes nothing apart until the last argument. */
  @Override
  public Expr lambda(Surface.Lambda e) {
    List<Binder> parameters = new ArrayList<>();
    for (WrittenPattern parameter : e.parameters()) {
      parameters.add(binderFor(parameter));
    }
    Expr body = e.body().accept(this);
    for (int i = parameters.size() - 1; i >= 0; i--) {
      WrittenPattern parameter = e.parameters().get(i);
      if (parameter instanceof WrittenPattern.Ascribed ascribed) {
        // Each use goes through the ascription, since at rank 2 each may have a type of its own.
        Expr given = new Expr.Var(ascribed.name().span(), parameters.get(i));
        body =
            new Expr.Let(
                body.span(),
                ascribed.name().binder(),
                ascribe(ascribed.span(), given, ascribed.type(), false),
                body);
      } else if (!(parameter instanceof WrittenPattern.Variable)) {
        body =
            matchOne(
                body.span(), new Expr.Var(parameter.span(), parameters.get(i)), parameter, body);
      }
    }
    for (int i = parameters.size() - 1; i >= 0; i--) {
      body = new Expr.Lam(e.span(), parameters.get(i), body);
    }
    return body;
  }

  private Binder binderFor(WrittenPattern parameter) {
    if (parameter instanceof WrittenPattern.Ascribed ascribed) {

      return Binder.local(ascribed.name().binder().name());
    }
    return parameter instanceof WrittenPattern.Variable name ? name.binder() : Binder.wildcard();
  }

  private static Expr matchOne(Span span, Expr scrutinee, WrittenPattern pattern, Expr body) {
    return Constructs.match(span, scrutinee, List.of(new Expr.Arm(pattern(pattern), null, body)));
  }

  @Override
  public Expr recursion(Surface.Recursion e) {
    return new Expr.Rec(
        e.span(), e.equation().name().binder(), e.equation().definition().accept(this));
  }

  @Override
  public Expr let(Surface.LetIn e) {
    if (isLink(e.target())) {
      return link(e.span(), List.of(new Surface.Local(e.target(), e.definition())), e.body());
    }
    Expr definition = e.definition().accept(this);
    if (e.target() instanceof WrittenPattern.Ascribed ascribed) {

      return new Expr.Let(
          e.span(),
          ascribed.name().binder(),
          ascribe(definition.span(), definition, ascribed.type(), true),
          e.body().accept(this));
    } else if (e.target() instanceof WrittenPattern.Variable name) {

      return new Expr.Let(e.span(), name.binder(), definition, e.body().accept(this));
    }
    return matchOne(e.span(), definition, e.target(), e.body().accept(this));
  }

  private static boolean isLink(WrittenPattern target) {
    return target.variables().stream().anyMatch(name -> name.binder().isFreeVariable());
  }

  /** {@code let ?y = e in b} is {@code (fun ?y -> b) e}. */
  private Expr link(Span span, List<Surface.Local> links, Surface body) {
    for (Surface.Local each : links) {
      if (!isLink(each.target())) {
        throw SyntaxErrors.linkBesideName(each.target().span());
      }
    }
    List<Expr> arguments = all(links.stream().map(Surface.Local::term).toList());
    return new Expr.App(
        span,
        lambda(new Surface.Lambda(span, links.stream().map(Surface.Local::target).toList(), body)),
        arguments);
  }

  /** {@code let rec f = e in b} is {@code let f = (rec f = e) in b}. */
  @Override
  public Expr letRec(Surface.LetRecIn e) {
    List<Expr.Binding> group = new ArrayList<>();
    for (Surface.Equation member : e.group()) {
      group.add(new Expr.Binding(member.name().binder(), member.definition().accept(this)));
    }
    Expr body = e.body().accept(this);
    if (group.size() > 1) {
      return new Expr.LetRec(e.span(), group, body);
    }
    Expr.Binding only = group.get(0);
    return new Expr.Let(
        e.span(),
        only.binder(),
        new Expr.Rec(only.definition().span(), only.binder(), only.definition()),
        body);
  }

  @Override
  public Expr match(Surface.Match e) {
    Expr scrutinee = e.scrutinee().accept(this);
    List<Expr.Arm> arms = new ArrayList<>();
    for (Surface.Arm written : e.arms()) {
      Surface.Arm arm = ArmRewriting.of(written);
      Pattern pattern = pattern(arm.pattern());
      Expr guard = arm.guard() == null ? null : arm.guard().accept(this);
      arms.add(new Expr.Arm(pattern, guard, arm.body().accept(this)));
    }
    return Constructs.match(e.span(), scrutinee, arms);
  }

  @Override
  public Expr ascription(Surface.Ascription e) {
    return ascribe(e.span(), e.term().accept(this), e.type(), true);
  }

  private static Expr ascribe(Span span, Expr term, WrittenType type, boolean mayConvert) {
    if (resolved(type).has(Type.Feature.INTERSECTION)) {
      throw SignatureErrors.conjunctsInAscription(span);
    }
    Expr ascribed = Constructs.ascription(span, term, resolved(type), mayConvert);
    Constant toFamily = ((WrittenType.Resolved) type).toFamily();
    return toFamily == null ? ascribed : Constructs.of(span, span, toFamily, List.of(ascribed));
  }

  private static Type resolved(WrittenType type) {
    return ((WrittenType.Resolved) type).type();
  }

  @Override
  public Expr object(Surface.ObjectLiteral e) {
    Set<String> labels = new HashSet<>();
    List<Form.ObjectMember> members = new ArrayList<>();
    List<Expr.Operand> operands = new ArrayList<>();
    for (Surface.LabelledTerm member : e.members()) {
      if (!labels.add(member.label())) {
        throw SyntaxErrors.repeatedLabel(member.span(), member.label());
      }
      members.add(shapeOf(member));
      operands.add(operandFor(member));
    }
    return new Expr.Construct(e.span(), e.span(), new Form.ObjectOf(members), operands);
  }

  @Override
  public Expr selection(Surface.Selection e) {
    return Constructs.selection(e.span(), e.head(), e.object().accept(this), e.label());
  }

  /** Only an object has methods. Any other copy may also be that of a record. */
  @Override
  public Expr update(Surface.Update e) {
    Expr object = e.object().accept(this);
    List<String> labels = e.members().stream().map(Surface.LabelledTerm::label).toList();
    List<Expr.Operand> operands = new ArrayList<>();
    for (Surface.LabelledTerm member : e.members()) {
      Expr.Operand operand = operandFor(member);
      operands.add(
          new Expr.Operand(
              operand.binders(),
              operand.body(),
              operand.role().expectedBy(member.span()),
              operand.model()));
    }
    if (e.members().stream().anyMatch(member -> member.self() != null)) {
      return Constructs.updates(
          e.span(), object, e.members().stream().map(Desugarer::shapeOf).toList(), operands);
    }
    operands.add(0, Constructs.selectedFrom(object, labels.get(0)));
    return new Expr.Construct(
        e.span(), e.members().get(0).span(), new Placeholder.Copy(labels), operands);
  }

  private static Form.ObjectMember shapeOf(Surface.LabelledTerm member) {
    return new Form.ObjectMember(member.label(), member.self() != null);
  }

  private Expr.Operand operandFor(Surface.LabelledTerm member) {
    List<Binder> self = member.self() == null ? List.of() : List.of(member.self().binder());
    return new Expr.Operand(
        self, member.body().accept(this), Role.of(Role.Position.MEMBER, member.label()), null);
  }

  private static Pattern pattern(WrittenPattern written) {
    Span span = written.span();
    List<Pattern> parts = new ArrayList<>();
    for (WrittenPattern part : written.parts()) {
      parts.add(pattern(part));
    }
    if (written instanceof WrittenPattern.Variable name) {
      return new Pattern.Name(span, name.binder());
    } else if (written instanceof WrittenPattern.Wildcard) {
      return new Pattern.Wildcard(span);
    } else if (written instanceof WrittenPattern.Named constant) {
      return new Pattern.Unqualified(span, constant.name().first());
    } else if (written instanceof WrittenPattern.Converted) {
      throw SyntaxErrors.convertedName(span);
    } else if (written instanceof WrittenPattern.Compared) {
      throw SyntaxErrors.comparedConstant(span, span.text());
    } else if (written instanceof WrittenPattern.Value value) {
      return new Pattern.Value(span, value.literal());
    } else if (written instanceof WrittenPattern.Data data) {
      return new Pattern.Data(span, data.constructor(), parts);
    } else if (written instanceof WrittenPattern.Alternatives) {
      return new Pattern.Or(span, parts);
    } else if (written instanceof WrittenPattern.As) {
      return new Pattern.As(span, parts.get(0), (Pattern.Name) parts.get(1));
    } else if (written instanceof WrittenPattern.Elements) {
      Pattern list = new Pattern.Data(span, Builtin.NIL, List.of());
      for (int i = parts.size() - 1; i >= 0; i--) {
        list = new Pattern.Data(span, Builtin.CONS, List.of(parts.get(i), list));
      }
      return list;
    }
    Deconstructor record = ((WrittenPattern.Foreign) written).deconstructor();
    parts = inJavasBrackets(parts, record.variant().arity());
    if (parts.size() != record.variant().arity()) {
      throw SyntaxErrors.wrongNumberOfComponents(span, record, parts.size());
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!record.components().get(i).isReadable() && !(parts.get(i) instanceof Pattern.Wildcard)) {
        throw new MemberErrors(
                parts.get(i).span(),
                record.owner().nestedName() + "." + record.components().get(i).name())
            .unreadableComponent();
      }
    }
    return new Pattern.Foreign(span, record, parts);
  }

  /**
   * {@code Rect(w, h)} and {@code Nil()} parse as one tuple, which for such a record can only mean
   * its components.
   */
  private static List<Pattern> inJavasBrackets(List<Pattern> parts, int components) {
    if (parts.size() != 1 || components == 1) {
      return parts;
    } else if (parts.get(0) instanceof Pattern.Value value
        && value.literal().value() instanceof Unit) {
      return List.of();
    }
    List<Pattern> elements = new ArrayList<>();
    Pattern rest = parts.get(0);
    for (;
        elements.size() < components - 1
            && rest instanceof Pattern.Data pair
            && pair.constructor() == Builtin.PAIR;
        rest = rest.parts().get(1)) {
      elements.add(rest.parts().get(0));
    }
    elements.add(rest);
    return elements;
  }
}
