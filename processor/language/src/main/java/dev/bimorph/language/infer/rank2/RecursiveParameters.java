package dev.bimorph.language.infer.rank2;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of Kfoury and Pericas-Geertsen's Monofix that we offer: a parameter that every recursive
 * call passes on unchanged is typed as if it stood outside the {@code rec}, where it can be
 * polymorphic. So {@code rec map f l = ... map f (tl l)} is typed as {@code fun f l -> (rec go l =
 * ... go (tl l)) l}. This class only finds those parameters; no term is rewritten.
 */
final class RecursiveParameters {
  private final Map<Binder, Integer> occurrences = new HashMap<>();

  /** The arguments of each occurrence of a {@code rec}'s name inside its own definition. */
  private final Map<Binder, List<List<Expr>>> calls = new HashMap<>();

  private final Set<Binder> enclosing = new HashSet<>();
  private final Map<Binder, Expr.Rec> letBound = new HashMap<>();

  RecursiveParameters(List<DefinitionToType> group) {
    group.forEach(goal -> scan(goal.term(), List.of()));
  }

  private void scan(Expr term, List<Expr> arguments) {
    if (term instanceof Expr.Var use && enclosing.contains(use.binder())) {
      requireNonNull(calls.get(use.binder())).add(arguments);
    } else if (term instanceof Expr.Var use) {
      occurrences.merge(use.binder(), 1, Integer::sum);
    } else if (term instanceof Expr.App app) {
      scan(app.function(), app.arguments());
      app.arguments().forEach(argument -> scan(argument, List.of()));
    } else if (term instanceof Expr.Rec rec) {
      calls.put(rec.binder(), new ArrayList<>());
      enclosing.add(rec.binder());
      scan(rec.definition(), List.of());
      enclosing.remove(rec.binder());
    } else {
      if (term instanceof Expr.Let let && let.definition() instanceof Expr.Rec rec) {
        letBound.put(let.binder(), rec);
      }
      Exprs.children(term).forEach(child -> scan(child, List.of()));
    }
  }

  boolean isVacuous(Expr.Rec rec) {
    return requireNonNull(calls.get(rec.binder())).isEmpty();
  }

  /**
   * The {@code rec} that a {@code let} names, if the name is used just once. It is then typed where
   * it is used, which the paper's Example 1.1 needs.
   */
  Expr.@Nullable Rec typedAtItsUse(Binder name) {
    Expr.Rec rec = letBound.get(name);
    return rec != null && !isVacuous(rec) && occurrences.getOrDefault(name, 0) == 1 ? rec : null;
  }

  /**
   * One entry for each parameter of a {@code rec}: its binder if it is unchanged, and else null.
   */
  List<@Nullable Binder> of(Expr.Rec rec) {
    List<@Nullable Binder> parameters = parametersOf(rec.definition());
    for (List<Expr> call : requireNonNull(calls.get(rec.binder()))) {
      for (int i = 0; i < parameters.size(); i++) {
        Binder x = parameters.get(i);
        if (x != null && !(call.size() > i && Exprs.isUseOf(call.get(i), x))) {
          parameters.set(i, null);
        }
      }
    }
    return parameters;
  }

  /** An inner {@code rec} counts as the lambdas that it is typed as. */
  private List<@Nullable Binder> parametersOf(Expr term) {
    List<@Nullable Binder> parameters = new ArrayList<>();
    Expr rest = term;
    while (true) {
      Expr.Rec moved =
          rest instanceof Expr.Var use && !isCall(use) ? typedAtItsUse(use.binder()) : null;
      if (rest instanceof Expr.Lam lambda) {
        parameters.add(lambda.parameter());
        rest = lambda.body();
      } else if (rest instanceof Expr.Let let && typedAtItsUse(let.binder()) != null) {
        rest = let.body();
      } else {
        Expr.Rec inner = rest instanceof Expr.Rec rec ? rec : moved;
        if (inner != null && enclosing.add(inner.binder())) {
          parameters.addAll(of(inner));
          enclosing.remove(inner.binder());
        }
        return parameters;
      }
    }
  }

  private boolean isCall(Expr.Var use) {
    return enclosing.contains(use.binder());
  }
}
