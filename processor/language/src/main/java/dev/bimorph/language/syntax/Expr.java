package dev.bimorph.language.syntax;

import dev.bimorph.language.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term of the core language, with its names resolved. Everything else that users can write is a
 * {@link Constant} applied to arguments; see {@link Terms}.
 *
 * <p>A record's {@code equals} walks the whole term, so look expressions up by identity.
 */
public sealed interface Expr {
  Span span();

  /** A local name, a free variable or another definition. */
  record Var(Span span, Binder binder) implements Expr {}

  /** A constant, not yet applied. */
  record Const(Span span, Constant constant) implements Expr {}

  /** {@code fun parameter -> body}. */
  record Lam(Span span, Binder parameter, Expr body) implements Expr {}

  /** {@code function a1 ... an}, with at least one argument. */
  record App(Span span, Expr function, List<Expr> arguments) implements Expr {
    public Expr argument(int index) {
      return arguments.get(index);
    }

    /** The constant that is applied, if the function is one. */
    public @Nullable Constant constant() {
      return function instanceof Const c ? c.constant() : null;
    }
  }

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

    R let(Let e);

    R rec(Rec e);

    R letRec(LetRec e);
  }

  default <R> R accept(Visitor<R> visitor) {
    if (this instanceof Var e) {
      return visitor.variable(e);
    } else if (this instanceof App e) {
      return visitor.application(e);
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
