package dev.bimorph.language.testing;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Terms as the papers write them, where every construct is a constant applied to its operands. The
 * reference algorithms and the evaluator take this form, and so know nothing of {@link
 * Expr.Construct}.
 */
public final class Applications {
  /** An arm of a {@code case}, with one binder for each name in its pattern. */
  public record Arm(Pattern pattern, List<Binder> binders, @Nullable Expr guard, Expr body) {}

  private Applications() {}

  /** Before: {@code case s of x :: r -> b}. After: {@code case s (fun x -> fun r -> b)}. */
  public static Expr of(Expr term) {
    if (!(term instanceof Expr.Construct construct)) {
      return Exprs.mapChildren(term, Applications::of);
    }
    if (construct.form() instanceof Placeholder.Copy copy) {
      // The papers have no records, so a copy is that of an object.
      return of(Constructs.updates(term.span(), copy, construct.operands()));
    }
    List<Expr> arguments = new ArrayList<>();
    for (Expr.Operand operand : construct.operands()) {
      Expr argument = of(operand.body());
      for (int i = operand.binders().size() - 1; i >= 0; i--) {
        argument = new Expr.Lam(argument.span(), operand.binders().get(i), argument);
      }
      arguments.add(argument);
    }
    Expr constant = new Expr.Const(construct.head(), construct.form());
    return arguments.isEmpty() ? constant : new Expr.App(term.span(), constant, arguments);
  }

  /** Null if what is applied is no constant. */
  public static @Nullable Symbol constantOf(Expr.App app) {
    return app.function() instanceof Expr.Const c ? c.constant() : null;
  }

  /** Whether it applies a constant to exactly the arguments that the constant takes. */
  public static boolean isSaturated(Expr.App app) {
    return app.function() instanceof Expr.Const c && app.arguments().size() == c.constant().arity();
  }

  public static List<Arm> armsOf(Form.Case eliminator, List<Expr> arguments) {
    List<Arm> arms = new ArrayList<>();
    Iterator<Expr> rest = arguments.listIterator(1);
    for (Form.Case.Arm shape : eliminator.arms()) {
      List<Binder> binders = shape.pattern().binders();
      Expr guard = shape.guarded() ? inside(rest.next(), binders.size()) : null;
      arms.add(new Arm(shape.pattern(), binders, guard, inside(rest.next(), binders.size())));
    }
    return arms;
  }

  private static Expr inside(Expr function, int lambdas) {
    return lambdas == 0 ? function : inside(((Expr.Lam) function).body(), lambdas - 1);
  }
}
