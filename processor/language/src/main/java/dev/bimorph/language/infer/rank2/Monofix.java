package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.source.Budget;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of Kfoury and Pericas-Geertsen's Monofix that we offer: a parameter that every recursive
 * call passes on unchanged moves outside the {@code rec}, where it can be polymorphic. The result
 * is only typed, never compiled.
 */
final class Monofix {
  private final Map<Binder, Integer> occurrences = new HashMap<>();
  private final Map<Binder, Rec> movingToTheirUse = new HashMap<>();
  private final Budget budget;

  private Monofix(Budget budget) {
    this.budget = budget;
  }

  static Expr rewrite(Expr term, Budget budget) {
    Monofix monofix = new Monofix(budget);
    Exprs.uses(term, name -> true)
        .forEach(use -> monofix.occurrences.merge(use.binder(), 1, Integer::sum));
    return monofix.visit(term);
  }

  private Expr visit(Expr term) {
    if (term instanceof Let let && let.definition() instanceof Rec rec && isUsedOnce(let, rec)) {
      movingToTheirUse.put(let.binder(), rec); // Example 1.1 needs this
      return visit(let.body());
    } else if (term instanceof Var use && movingToTheirUse.containsKey(use.binder())) {
      return visit(movingToTheirUse.remove(use.binder()));
    }
    Expr inside = Exprs.mapChildren(term, this::visit);
    return inside instanceof Rec rec ? withUnchangedOutside(rec) : inside;
  }

  private boolean isUsedOnce(Let let, Rec rec) {
    int calls = callsOf(rec).size();
    int inBody =
        occurrences.getOrDefault(let.binder(), 0) - (let.binder().equals(rec.binder()) ? calls : 0);
    return calls > 0 && inBody == 1;
  }

  /** The arguments of each occurrence of the {@code rec}'s name. */
  private List<List<Expr>> callsOf(Rec rec) {
    List<List<Expr>> calls = new ArrayList<>();
    IdentityHashMap<Expr, List<Expr>> applied = new IdentityHashMap<>();
    Exprs.forEach(
        rec.definition(),
        e -> {
          budget.spend(1);
          if (e instanceof App app && Exprs.isUseOf(app.function(), rec.binder())) {
            applied.put(app.function(), app.arguments());
          } else if (Exprs.isUseOf(e, rec.binder())) {
            calls.add(applied.getOrDefault(e, List.of()));
          }
        });
    return calls;
  }

  /** {@code rec f = fun xs -> b} becomes {@code fun xs -> (rec f = fun ys -> b') ys}. */
  private Expr withUnchangedOutside(Rec rec) {
    List<List<Expr>> calls = callsOf(rec);
    if (calls.isEmpty()) {
      return rec.definition();
    }
    BitSet unchanged = new BitSet();
    List<Binder> outer = new ArrayList<>();
    List<Binder> ys = new ArrayList<>();
    List<Expr> passed = new ArrayList<>();
    Expr body = rec.definition();
    for (; body instanceof Lam lambda; body = lambda.body()) {
      int i = outer.size();
      Binder x = lambda.parameter();
      unchanged.set(
          i, calls.stream().allMatch(call -> call.size() > i && Exprs.isUseOf(call.get(i), x)));
      outer.add(unchanged.get(i) ? x : Binder.local(x.name()));
      if (!unchanged.get(i)) {
        ys.add(x);
        passed.add(new Var(rec.span(), outer.get(i)));
      }
    }
    Binder given = unchanged.isEmpty() ? rec.binder() : nameWith(rec.binder(), outer, unchanged);
    Span span = unchanged.isEmpty() ? rec.definition().span() : rec.definition().span().point();
    Expr inner = Terms.lambda(span, ys, dropping(unchanged, rec.binder(), given, body));
    Expr fix = Terms.apply(rec.span(), new Rec(rec.span(), given, inner), passed);
    return Terms.lambda(rec.span(), outer, fix);
  }

  /** Errors and the report show the inner {@code rec}'s type, which is that of {@code map f}. */
  private static Binder nameWith(Binder f, List<Binder> parameters, BitSet unchanged) {
    StringBuilder name = new StringBuilder(f.simpleName());
    for (int i = 0; i < unchanged.length(); i++) {
      name.append(' ').append(unchanged.get(i) ? parameters.get(i).name() : "_");
    }
    return Binder.local(name.toString());
  }

  private static Expr dropping(BitSet unchanged, Binder f, Binder given, Expr term) {
    Expr inside = Exprs.mapChildren(term, child -> dropping(unchanged, f, given, child));
    if (!(inside instanceof App call && Exprs.isUseOf(call.function(), f))) {
      return inside;
    }
    List<Expr> kept = new ArrayList<>();
    for (int i = unchanged.nextClearBit(0);
        i < call.arguments().size();
        i = unchanged.nextClearBit(i + 1)) {
      kept.add(call.argument(i));
    }
    Span span =
        unchanged.isEmpty()
            ? call.function().span()
            : call.function().span().to(call.argument(unchanged.length() - 1).span());
    return Terms.apply(call.span(), new Var(span, given), kept);
  }
}
