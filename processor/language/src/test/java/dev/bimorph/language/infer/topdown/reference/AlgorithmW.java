package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.term.Expr;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** ML: Damas and Milner's algorithm W, with Figueiredo and Camarao's FIX-M and LETREC-M. */
class AlgorithmW {
  /** {@code s(A) |- e : type}. */
  record Typed(Substitution s, Tree type) {}

  /** The same for the members of a group. */
  record TypedGroup(Substitution s, List<Tree> types) {}

  final Answer answer(Expr term) {
    return Answer.closed(definitions(() -> single(w(Environment.EMPTY, term))).types().get(0));
  }

  private Typed w(Environment a, Expr e) {
    if (e instanceof Expr.Var x) {
      return new Typed(Substitution.IDENTITY, a.instanceOf(x.binder()));
    } else if (e instanceof Expr.Const c) {
      return new Typed(Substitution.IDENTITY, Language.typeOf(c.constant()));
    } else if (e instanceof Expr.Lam lambda) {
      Tree beta = new Tree.Variable();
      Typed body = w(a.withMonomorphic(List.of(lambda.parameter()), List.of(beta)), lambda.body());
      return new Typed(body.s(), Tree.arrow(body.s().apply(beta), body.type()));
    } else if (e instanceof Expr.App app) {
      Typed e1 = w(a, Language.operator(app));
      Typed e2 = w(a.under(e1.s()), Language.operand(app));
      Tree beta = new Tree.Variable();
      Substitution v = Substitution.mgu(e2.s().apply(e1.type()), Tree.arrow(e2.type(), beta));
      return new Typed(v.after(e2.s()).after(e1.s()), v.apply(beta));
    } else if (e instanceof Expr.Rec rec) {
      TypedGroup f = group(a, rec.asGroup());
      return new Typed(f.s(), f.types().get(0));
    } else if (e instanceof Expr.Let let) {
      TypedGroup x = definitions(() -> single(w(a, let.definition())));
      return body(a, List.of(let.binder()), x, let.body());
    }
    Expr.LetRec let = (Expr.LetRec) e;
    return body(
        a, Language.names(let.group()), definitions(() -> group(a, let.group())), let.body());
  }

  private static TypedGroup single(Typed typed) {
    return new TypedGroup(typed.s(), List.of(typed.type()));
  }

  private Typed body(Environment a, List<Binder> names, TypedGroup e1, Expr body) {
    Typed e2 = w(a.under(e1.s()).withGeneralised(names, e1.types()), body);
    return new Typed(e2.s().after(e1.s()), e2.type());
  }

  private TypedGroup group(Environment a, List<Expr.Binding> group) {
    List<Tree> calls = Language.freshVariables(group.size());
    Environment inner = a.withMonomorphic(Language.names(group), calls);
    Substitution s = Substitution.IDENTITY;
    List<Tree> types = new ArrayList<>();
    for (Expr.Binding member : group) {
      Typed definition = w(inner.under(s), member.definition());
      s = definition.s().after(s);
      types.add(definition.type());
    }
    s = recursion(s, a, Tree.vector(types), Tree.vector(calls));
    return new TypedGroup(s, s.apply(types));
  }

  /** Relates the types of a group's definitions to those of its calls. */
  Substitution recursion(Substitution s, Environment a, Tree definitions, Tree calls) {
    return s.unifying(definitions, calls);
  }

  /** Infers what is about to be generalised. */
  TypedGroup definitions(Supplier<TypedGroup> inference) {
    return inference.get();
  }
}
