package dev.bimorph.language.syntax.term;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Infix;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.messages.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds constructs. Each operand is told its role here, where it is still known what the user
 * wrote, so that an engine can blame it without looking at the construct.
 */
public final class Constructs {
  private Constructs() {}

  /** Joins {@code (f a) b} into {@code f a b}. A constant with all its arguments is a construct. */
  public static Expr apply(Span span, Expr function, List<Expr> arguments) {
    if (arguments.isEmpty()) {
      return function;
    } else if (function instanceof Expr.App inner) {
      List<Expr> all = new ArrayList<>(inner.arguments());
      all.addAll(arguments);
      return apply(span, inner.function(), all);
    }
    if (!(function instanceof Expr.Const c)
        || c.constant().arity() == 0
        || c.constant().arity() > arguments.size()) {
      return new Expr.App(span, function, arguments);
    }
    int arity = c.constant().arity();
    Span whole = arity == arguments.size() ? span : c.span().to(arguments.get(arity - 1).span());
    return apply(
        span,
        of(whole, c.span(), c.constant(), arguments.subList(0, arity)),
        arguments.subList(arity, arguments.size()));
  }

  /** The same construct with another form, and other terms as its operands. */
  public static Expr with(Expr.Construct e, Symbol form, List<Expr> bodies) {
    return new Expr.Construct(
        e.span(),
        e.head(),
        form,
        IntStream.range(0, bodies.size())
            .mapToObj(i -> e.operands().get(i).with(bodies.get(i)))
            .toList());
  }

  /** A named constant, an operator or a Java member, with all its arguments. */
  public static Expr of(Span span, Span head, Symbol constant, List<Expr> arguments) {
    List<Expr.Operand> operands = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      operands.add(
          new Expr.Operand(
              List.of(),
              arguments.get(i),
              constant == Builtin.IF || constant == Builtin.GUARD || constant == Builtin.PAIR
                  ? roleIn(constant, i)
                  : roleIn(constant, i).expectedBy(head),
              modelFor(constant, i, arguments)));
    }
    return new Expr.Construct(span, head, constant, operands);
  }

  private static Role roleIn(Symbol constant, int index) {
    Builtin builtin =
        constant instanceof Constant.Operator typed
            ? typed.builtin()
            : constant instanceof Builtin plain ? plain : null;
    if (builtin == null) {
      JavaMember java = constant instanceof Constant.Foreign foreign ? foreign.member() : null;
      Role role =
          Role.argument(
              ((Constant.OfFixedType) constant).spelling(),
              index,
              java == null ? null : java.overload());
      return role.named(java == null ? null : java.declaration());
    }
    Infix infix = Infix.of(builtin);
    if (builtin == Builtin.IF) {
      return Role.of(index == 0 ? Role.Position.CONDITION : Role.Position.ELSE_BRANCH);
    } else if (builtin == Builtin.GUARD) {
      return Role.of(index == 0 ? Role.Position.GUARD : Role.Position.HANDLER);
    } else if (infix != null) {
      return Role.of(
          index == 0 ? Role.Position.LEFT_OPERAND : Role.Position.RIGHT_OPERAND, infix.symbol());
    }
    return builtin.isOperator()
        ? Role.of(Role.Position.ONLY_OPERAND, builtin.spelling())
        : Role.argument(builtin.spelling(), index, null);
  }

  /** The earlier operand whose type this one must have too, if there is one. */
  private static @Nullable Span modelFor(Symbol constant, int index, List<Expr> arguments) {
    if (constant == Builtin.IF && index == 2) {
      return Exprs.resultOf(arguments.get(1)).span();
    }
    return (constant == Builtin.EQ || constant == Builtin.NE) && index == 1
        ? arguments.get(0).span()
        : null;
  }

  /**
   * {@code (a, b, c)} for several terms, the term itself for one, and {@code ()} at {@code empty}
   * for none.
   */
  public static Expr tuple(Span empty, List<Expr> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty()
          ? new Expr.Const(empty, new Constant.Literal(Unit.UNIT))
          : parts.get(0);
    }
    Expr rest = tuple(empty, parts.subList(1, parts.size()));
    Span span = parts.get(0).span().to(rest.span());
    return of(span, span, Builtin.PAIR, List.of(parts.get(0), rest));
  }

  public static Expr list(Span span, List<Expr> elements) {
    List<Expr.Operand> operands = new ArrayList<>(elements.size());
    Role role = Role.of(Role.Position.ELEMENT);
    for (Expr element : elements) {
      operands.add(
          new Expr.Operand(
              List.of(), element, role, operands.isEmpty() ? null : elements.get(0).span()));
    }
    return new Expr.Construct(span, span, new Constant.ListOf(elements.size()), operands);
  }

  public static Expr ascription(Span span, Expr term, Type type, boolean mayConvert) {
    Expr.Operand operand = new Expr.Operand(List.of(), term, Role.of(Role.Position.ASCRIBED), null);
    return new Expr.Construct(
        span, span, new Constant.Ascription(type, mayConvert), List.of(operand));
  }

  /** {@code throw} takes any subclass of {@code Throwable}, as an ascription does. */
  public static Expr throwing(Span span, Span keyword, Expr exception) {
    Expr.Operand thrown =
        new Expr.Operand(
            List.of(),
            exception,
            Role.of(Role.Position.ONLY_OPERAND, Builtin.THROW.spelling()),
            null);
    Expr converted =
        new Expr.Construct(
            exception.span(),
            keyword,
            new Constant.Ascription(Builtin.THROW.type().part(0), true),
            List.of(thrown));
    return of(span, keyword, Builtin.THROW, List.of(converted));
  }

  public static Expr selection(Span span, Span label, Expr object, String name) {
    return new Expr.Construct(
        span, label, new Form.Select(name), List.of(selectedFrom(object, name)));
  }

  /** A call in Java's brackets. Its operands get their roles when its member is chosen. */
  public static Expr call(Span span, Span name, Placeholder call, List<Expr> operands) {
    return new Expr.Construct(
        span,
        name,
        call,
        operands.stream()
            .map(each -> new Expr.Operand(List.of(), each, Role.of(Role.Position.ARGUMENT), null))
            .toList());
  }

  /**
   * <code>{o with a = x, b = y}</code> on an object is <code>{{o with a = x} with b = y}</code>.
   */
  public static Expr updates(
      Span span, Expr object, List<Form.ObjectMember> members, List<Expr.Operand> values) {
    Expr updated = object;
    for (int i = 0; i < members.size(); i++) {
      updated =
          new Expr.Construct(
              span,
              span,
              new Form.Update(members.get(i)),
              List.of(selectedFrom(updated, members.get(i).label()), values.get(i)));
    }
    return updated;
  }

  /** What a copy is if its first operand is an object. */
  public static Expr updates(Span span, Placeholder.Copy copy, List<Expr.Operand> operands) {
    return updates(
        span,
        operands.get(0).body(),
        copy.labels().stream().map(label -> new Form.ObjectMember(label, false)).toList(),
        operands.subList(1, operands.size()));
  }

  public static Expr.Operand selectedFrom(Expr object, String label) {
    return new Expr.Operand(List.of(), object, Role.of(Role.Position.SELECTED_FROM, label), null);
  }

  public static Expr match(Span span, Expr scrutinee, List<Expr.Arm> arms) {
    List<Form.Case.Arm> shapes = new ArrayList<>();
    List<Expr.Operand> operands = new ArrayList<>();
    operands.add(new Expr.Operand(List.of(), scrutinee, Role.of(Role.Position.SCRUTINEE), null));
    Span firstResult = Exprs.resultOf(arms.get(0).body()).span();
    for (Expr.Arm arm : arms) {
      List<Binder> binders = arm.pattern().binders();
      shapes.add(new Form.Case.Arm(arm.pattern(), arm.guard() != null));
      if (arm.guard() != null) {
        operands.add(new Expr.Operand(binders, arm.guard(), Role.of(Role.Position.GUARD), null));
      }
      operands.add(new Expr.Operand(binders, arm.body(), Role.of(Role.Position.ARM), firstResult));
    }
    return new Expr.Construct(span, span, new Form.Case(shapes), operands);
  }
}
