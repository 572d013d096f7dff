package dev.bimorph.language.resolve;

import dev.bimorph.language.diagnostics.Role;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.term.Expr;
import dev.bimorph.language.term.Exprs;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Constant;
import dev.bimorph.language.vocabulary.Infix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds constructs. Each operand is told its role here, where it is still known what the user
 * wrote, so that an engine can blame it without looking at the construct.
 */
final class Constructs {
  private Constructs() {}

  /** Joins {@code (f a) b} into {@code f a b}. A constant with all its arguments is a construct. */
  static Expr apply(Span span, Expr function, List<Expr> arguments) {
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

  /** A named constant, an operator or a Java member, with all its arguments. */
  static Expr of(Span span, Span head, Constant constant, List<Expr> arguments) {
    List<Expr.Operand> operands = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      operands.add(
          new Expr.Operand(
              List.of(), arguments.get(i), roleIn(constant, i), modelFor(constant, i, arguments)));
    }
    return new Expr.Construct(span, head, constant, operands);
  }

  private static Role roleIn(Constant constant, int index) {
    if (constant instanceof Constant.Foreign java) {
      return Role.argument(java.member().spelling(), index, java.member().overload());
    }
    Builtin builtin = (Builtin) constant;
    Infix infix = Infix.of(builtin);
    if (builtin == Builtin.IF) {
      return Role.of(index == 0 ? Role.Position.CONDITION : Role.Position.ELSE_BRANCH);
    } else if (infix != null) {
      return Role.of(
          index == 0 ? Role.Position.LEFT_OPERAND : Role.Position.RIGHT_OPERAND, infix.symbol());
    }
    return builtin.isOperator()
        ? Role.of(Role.Position.ONLY_OPERAND, builtin.spelling())
        : Role.argument(builtin.spelling(), index, null);
  }

  /** The earlier operand whose type this one must have too, if there is one. */
  private static @Nullable Span modelFor(Constant constant, int index, List<Expr> arguments) {
    if (constant == Builtin.IF && index == 2) {
      return Exprs.resultOf(arguments.get(1)).span();
    }
    return (constant == Builtin.EQ || constant == Builtin.NE) && index == 1
        ? arguments.get(0).span()
        : null;
  }

  static Expr list(Span span, List<Expr> elements) {
    List<Expr.Operand> operands = new ArrayList<>(elements.size());
    Role role = Role.of(Role.Position.ELEMENT);
    for (Expr element : elements) {
      operands.add(
          new Expr.Operand(
              List.of(), element, role, operands.isEmpty() ? null : elements.get(0).span()));
    }
    return new Expr.Construct(span, span, new Constant.ListOf(elements.size()), operands);
  }

  static Expr ascription(Span span, Expr term, Type type) {
    Expr.Operand operand = new Expr.Operand(List.of(), term, Role.of(Role.Position.ASCRIBED), null);
    return new Expr.Construct(span, span, new Constant.Ascription(type), List.of(operand));
  }

  /** A missing case is reported at {@code head}. */
  static Expr match(
      Span span, Span head, Expr scrutinee, List<Expr.Arm> arms, boolean endsInOpenCase) {
    List<Constant.Case.Arm> shapes = new ArrayList<>();
    List<Expr.Operand> operands = new ArrayList<>();
    operands.add(new Expr.Operand(List.of(), scrutinee, Role.of(Role.Position.SCRUTINEE), null));
    Span firstResult = Exprs.resultOf(arms.get(0).body()).span();
    for (Expr.Arm arm : arms) {
      List<Binder> binders = arm.pattern().binders();
      shapes.add(new Constant.Case.Arm(arm.pattern(), arm.guard() != null));
      if (arm.guard() != null) {
        operands.add(new Expr.Operand(binders, arm.guard(), Role.of(Role.Position.GUARD), null));
      }
      operands.add(new Expr.Operand(binders, arm.body(), Role.of(Role.Position.ARM), firstResult));
    }
    return new Expr.Construct(span, head, new Constant.Case(shapes, endsInOpenCase), operands);
  }
}
