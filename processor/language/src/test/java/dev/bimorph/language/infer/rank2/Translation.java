package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.infer.rank2.Lambda.Abstraction;
import dev.bimorph.language.infer.rank2.Lambda.Application;
import dev.bimorph.language.infer.rank2.Lambda.Primitive;
import dev.bimorph.language.infer.rank2.Lambda.Variable;
import dev.bimorph.language.term.Expr;
import dev.bimorph.language.term.Expr.App;
import dev.bimorph.language.term.Expr.Binding;
import dev.bimorph.language.term.Expr.Const;
import dev.bimorph.language.term.Expr.Lam;
import dev.bimorph.language.term.Expr.Let;
import dev.bimorph.language.term.Expr.LetRec;
import dev.bimorph.language.term.Expr.Rec;
import dev.bimorph.language.term.Expr.Var;
import dev.bimorph.language.term.Exprs;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Removes {@code let} and recursion from a term, by the rules that define RANK2. */
record Translation(Map<Binder, Supplier<Lambda>> names) {
  static Lambda of(Expr term) {
    return new Translation(Map.of()).translate(term);
  }

  private Translation with(Binder name, Supplier<Lambda> meaning) {
    Map<Binder, Supplier<Lambda>> more = new HashMap<>(names);
    more.put(name, meaning);
    return new Translation(more);
  }

  private Lambda translate(Expr e) {
    if (e instanceof Var x) {
      return names.get(x.binder()).get();
    } else if (e instanceof Const c) {
      return new Primitive(PlainConstants.typeOf(c.constant()));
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
      Variable x = new Variable();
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
      Variable dropped = new Variable();
      Lambda without = withoutArgument(b, f, i, xs.get(i), dropped);
      if (without.mentions(f)) {
        changed.add(0, xs.get(i));
      } else {
        b = without.with(dropped, f);
      }
    }
    List<Variable> inner = new ArrayList<>(List.of(f));
    for (Variable y : changed) {
      inner.add(new Variable());
      b = b.with(y, inner.get(inner.size() - 1));
    }
    Lambda fix = new Primitive(PlainConstants.typeOf(Builtin.FIX));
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
    List<PlainType> types = members.stream().map(unused -> PlainType.variable()).toList();
    List<PlainType> operands = types.stream().map(type -> PlainType.arrows(types, type)).toList();
    List<Lambda> chosen = new ArrayList<>();
    for (PlainType type : types) {
      chosen.add(
          new Primitive(PlainType.arrows(operands, type))
              .applyTo(e.group().stream().map(m -> abstraction(members, m.definition())).toList()));
    }
    return abstraction(members, e.body()).applyTo(chosen);
  }
}
