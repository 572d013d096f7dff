package dev.bimorph.language.syntax.term;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.messages.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term as the engines see it, with its names resolved. All that is neither a function nor a
 * definition is a {@link Construct}, for which each engine has one rule.
 *
 * <p>A record's {@code equals} walks the whole term, so look expressions up by identity.
 */
public sealed interface Expr {
  Span span();

  /** A local name, a free variable or another definition. */
  record Var(Span span, Binder binder) implements Expr {}

  /** A constant without operands, or one that is not given all of them. */
  record Const(Span span, Symbol constant) implements Expr {}

  /** {@code fun parameter -> body}. */
  record Lam(Span span, Binder parameter, Expr body) implements Expr {}

  /** {@code function a1 ... an}, with at least one argument. */
  record App(Span span, Expr function, List<Expr> arguments) implements Expr {
    public Expr argument(int index) {
      return arguments.get(index);
    }

    /**
     * Whether it passes an open definition its free variables, which nobody has written, and so
     * stand where the definition's name does.
     */
    public boolean isImplicit() {
      return function instanceof Var
          && argument(0) instanceof Var first
          && first.binder().isFreeVariable()
          && first.span().equals(function.span());
    }
  }

  /**
   * An operator, a conditional, a {@code case} or any other form, with all its operands. It is
   * typed as the form's constant applied to them, each under one lambda for each of its binders.
   *
   * @param head where the form itself stands, such as an operator's symbol
   */
  record Construct(Span span, Span head, Symbol form, List<Operand> operands) implements Expr {
    public Expr operand(int index) {
      return operands.get(index).body();
    }
  }

  /**
   * A part of a construct.
   *
   * @param binders the names of an arm's pattern, or a method's name for self
   * @param model the earlier operand that gave rise to the type expected of this one, if any
   */
  record Operand(List<Binder> binders, Expr body, Role role, @Nullable Span model) {
    public Operand with(Expr other) {
      return new Operand(binders, other, role, model);
    }
  }

  /** An arm of a {@code case}. */
  record Arm(Pattern pattern, @Nullable Expr guard, Expr body) {}

  /** {@code let binder = definition in body}. */
  record Let(Span span, Binder binder, Expr definition, Expr body) implements Expr {}

  /** {@code rec binder = definition}. */
  record Rec(Span span, Binder binder, Expr definition) implements Expr {
    public List<Binding> asGroup() {
      return List.of(new Binding(binder, definition));
    }
  }

  /** {@code let rec ... and ... in body}, with at least two members. */
  record LetRec(Span span, List<Binding> group, Expr body) implements Expr {}

  /** A member of a recursive group. */
  record Binding(Binder binder, Expr definition) {}

  /** One method for each form. */
  interface Visitor<R> {
    R variable(Var e);

    R constant(Const e);

    R lambda(Lam e);

    R application(App e);

    R construct(Construct e);

    R let(Let e);

    R rec(Rec e);

    R letRec(LetRec e);
  }

  default <R> R accept(Visitor<R> visitor) {
    if (this instanceof Var e) {
      return visitor.variable(e);
    } else if (this instanceof App e) {
      return visitor.application(e);
    } else if (this instanceof Construct e) {
      return visitor.construct(e);
    } else if (this instanceof Const e) {
      return visitor.constant(e);
    } else if (this instanceof Lam e) {
      return visitor.lambda(e);
    } else if (this instanceof Let e) {
      return visitor.let(e);
    } else if (this instanceof Rec e) {
      return visitor.rec(e);
    }
    return visitor.letRec((LetRec) this);
  }
}
