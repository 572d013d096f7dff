package dev.bimorph.language.explain.theta;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.explain.theta.Lambda.Abstraction;
import dev.bimorph.language.explain.theta.Lambda.Application;
import dev.bimorph.language.explain.theta.Lambda.Primitive;
import dev.bimorph.language.explain.theta.Lambda.Variable;
import dev.bimorph.language.infer.ConstantTypes;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.App;
import dev.bimorph.language.syntax.term.Expr.Binding;
import dev.bimorph.language.syntax.term.Expr.Const;
import dev.bimorph.language.syntax.term.Expr.Lam;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Removes {@code let} and recursion from a term, by the rules that define RANK2. */
public record Translation(Map<Binder, Supplier<Lambda>> names) {
  /** Other definitions are constants, of the types given. */
  public static Lambda of(Expr term, Map<Binder, Type> definitions) {
    Map<Binder, Supplier<Lambda>> names = new HashMap<>();
    definitions.forEach((name, type) -> names.put(name, () -> new Primitive(name.name(), type)));
    return new Translation(names).translate(term);
  }

  private static Type frozen(Function<ConstantTypes, Node> type) {
    return new Freezer()
        .freeze(type.apply(new ConstantTypes(new Graph(new Budget(Limits.HINT_BUDGET), false))));
  }

  /** A construct is a constant, applied to each operand under its binders. */
  private Lambda construct(Expr.Construct e) {
    Symbol form = e.form();
    String spelling = spelling(e.head(), form);

    return new Primitive(spelling, frozen(types -> types.typingOf(e).type()))
        .applyTo(
            e.operands().stream()
                .map(operand -> abstraction(operand.binders(), operand.body()))
                .toList());
  }

  private Translation with(Binder name, Supplier<Lambda> meaning) {
    Map<Binder, Supplier<Lambda>> more = new HashMap<>(names);
    more.put(name, meaning);
    return new Translation(more);
  }

  private Lambda translate(Expr e) {
    if (e instanceof Var x) {
      return requireNonNull(names.get(x.binder())).get();
    } else if (e instanceof Const c) {
      return new Primitive(
          c.constant() instanceof Placeholder.Overloaded
              ? TermPrinter.print(c)
              : spelling(c.span(), c.constant()),
          frozen(types -> types.typeOf(c.constant())));
    } else if (e instanceof Expr.Construct construct) {
      return construct(construct);
    } else if (e instanceof Lam lam) {
      return abstraction(List.of(lam.parameter()), lam.body());
    } else if (e instanceof App app) {
      return translate(app.function())
          .applyTo(app.arguments().stream().map(this::translate).toList());
    } else if (e instanceof Let let) {
      return movesToItsUse(let)
          ? with(let.binder(), () -> translate(let.definition())).translate(let.body())
          : new Application(
              abstraction(List.of(let.binder()), let.body()), translate(let.definition()));
    } else if (e instanceof Rec rec) {
      Abstraction m = (Abstraction) abstraction(List.of(rec.binder()), rec.definition());
      return m.body().mentions(m.x()) ? fixpoint(m.x(), m.body()) : m.body();
    }
    return group((LetRec) e);
  }

  private Lambda abstraction(List<Binder> binders, Expr body) {
    List<Variable> xs = new ArrayList<>();
    Translation inside = this;
    for (Binder binder : binders) {
      Variable x = new Variable(binder.toString());
      xs.add(x);
      inside = inside.with(binder, () -> x);
    }
    return Lambda.abstraction(xs, inside.translate(body));
  }

  private static boolean movesToItsUse(Let let) {
    return let.definition() instanceof Rec rec
        && !Exprs.uses(rec.definition(), rec.binder()::equals).isEmpty()
        && Exprs.uses(let.body(), let.binder()::equals).size() == 1;
  }

  /**
   * {@code fun xs -> fix (fun f ys -> b) ys}, where ys are the parameters that some call changes.
   */
  private static Lambda fixpoint(Variable f, Lambda definition) {
    List<Variable> xs = new ArrayList<>();
    Lambda b = definition;
    for (; b instanceof Abstraction m; b = m.body()) {
      xs.add(m.x());
    }
    List<Variable> changed = new ArrayList<>();
    for (int i = xs.size() - 1; i >= 0; i--) {
      Variable dropped = new Variable(f.name);
      Lambda without = withoutArgument(b, f, i, xs.get(i), dropped);
      if (without.mentions(f)) {
        changed.add(0, xs.get(i));
      } else {
        b = without.with(dropped, f);
      }
    }
    List<Variable> inner = new ArrayList<>(List.of(f));
    for (Variable y : changed) {
      inner.add(new Variable(y.name));
      b = b.with(y, inner.get(inner.size() - 1));
    }
    Lambda fix = new Primitive("fix", Builtin.FIX.type());
    return Lambda.abstraction(
        xs, new Application(fix, Lambda.abstraction(inner, b)).applyTo(changed));
  }

  /** Turns each {@code f a0 ... ai} with x for ai into {@code g} applied to the rest. */
  private static Lambda withoutArgument(Lambda term, Variable f, int i, Variable x, Variable g) {
    Lambda m = term.mapParts(part -> withoutArgument(part, f, i, x, g));
    List<Lambda> arguments = new ArrayList<>();
    Lambda head = m;
    for (; head instanceof Application call; head = call.function()) {
      arguments.add(0, call.argument());
    }
    return head.equals(f) && arguments.size() == i + 1 && arguments.get(i).equals(x)
        ? g.applyTo(arguments.subList(0, i))
        : m;
  }

  /** Member i is a constant applied to every definition, each under all names of the group. */
  private Lambda group(LetRec e) {
    List<Binder> members = e.group().stream().map(Binding::binder).toList();
    List<Type> types = members.stream().map(unused -> Type.variable()).toList();
    List<Type> operands = types.stream().map(type -> Type.arrows(types, type)).toList();
    List<Lambda> chosen = new ArrayList<>();
    for (Type type : types) {
      chosen.add(
          new Primitive("fix" + (chosen.size() + 1), Type.arrows(operands, type))
              .applyTo(e.group().stream().map(m -> abstraction(members, m.definition())).toList()));
    }
    return abstraction(members, e.body()).applyTo(chosen);
  }

  private static String spelling(Span head, Symbol form) {
    return form instanceof Constant.OfFixedType || form instanceof Constant.Literal
        ? TermPrinter.print(new Const(head, form))
        : form instanceof Form.Case
            ? "case"
            : form instanceof Form.Try
                ? "try"
                : form instanceof Constant.ListOf ? "list" : "ascribe";
  }
}
