package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A recursive definition that is no lambda, which {@link Elaborator} has made a function of what it
 * assumes. As it stands, each call would compute it again, and reading it too early would not end.
 */
final class RecursiveValue {
  private final Binder function;
  private final Binder value;
  private final List<Binder> assumed = new ArrayList<>();

  private RecursiveValue(Binder function) {
    this.function = function;
    this.value = Binder.local(function.name());
  }

  /**
   * {@code fun ys -> e} becomes {@code fun ys -> rec v = e'}, with {@code v} for each {@code f ys}.
   */
  static Expr computedOnce(Binder name, int assumptions, Expr definition) {
    RecursiveValue rec = new RecursiveValue(name);
    Expr body = definition;
    for (; rec.assumed.size() < assumptions; body = ((Lam) body).body()) {
      rec.assumed.add(((Lam) body).parameter());
    }
    return Terms.lambda(
        body.span(), rec.assumed, new Rec(body.span(), rec.value, rec.rewrite(body)));
  }

  private Expr rewrite(Expr term) {
    Var same = new Var(term.span(), value);
    if (term instanceof App call && passesTheSame(call)) {
      List<Expr> rest = call.arguments().subList(assumed.size(), call.arguments().size());
      return Terms.apply(call.span(), same, rest.stream().map(this::rewrite).toList());
    }
    // A call with other conjuncts has another value, but it too must wait for this one.
    return Exprs.isUseOf(term, function)
        ? Terms.sequence(term.span(), same, term)
        : Exprs.mapChildren(term, this::rewrite);
  }

  private boolean passesTheSame(App call) {
    return Exprs.isUseOf(call.function(), function)
        && call.arguments().size() >= assumed.size()
        && IntStream.range(0, assumed.size())
            .allMatch(i -> Exprs.isUseOf(call.argument(i), assumed.get(i)));
  }
}
