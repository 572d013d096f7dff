package dev.bimorph.language.infer.rank2;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Site;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * Walks a term with a stack of pending arguments, and turns each lambda that meets one, Kfoury and
 * Wells' lambda-1, into a {@code let}. ML then decides what their theta-reduction and acyclic
 * semi-unification decide, because each column of that instance is one {@code let}.
 */
final class PendingArguments {
  private final Map<Binder, Type> definitions;

  PendingArguments(Map<Binder, Type> definitions) {
    this.definitions = definitions;
  }

  Expr resolve(Expr term) {
    return resolve(term, new ArrayDeque<>(2));
  }

  private Expr resolve(Expr term, Deque<Expr> pending) {
    Span span = pending.isEmpty() ? term.span() : term.span().point();
    if (term instanceof App app) {
      for (int i = app.arguments().size() - 1; i >= 0; i--) {
        pending.push(resolve(app.argument(i)));
      }
      Expr applied = resolve(app.function(), pending);
      if (applied instanceof Let let) {
        return new Let(app.span(), let.binder(), let.definition(), let.body());
      }
      return applied instanceof App whole && whole.arguments().size() <= app.arguments().size()
          ? new App(app.span(), whole.function(), whole.arguments())
          : applied;
    } else if (term instanceof Lam lambda && !pending.isEmpty()) {
      Expr argument = pending.pop();
      return new Let(span, lambda.parameter(), argument, resolve(lambda.body(), pending));
    } else if (term instanceof Let let) {
      return new Let(span, let.binder(), resolve(let.definition()), resolve(let.body(), pending));
    } else if (term instanceof LetRec let) {
      List<Binding> group = new ArrayList<>(let.group());
      group.replaceAll(member -> new Binding(member.binder(), resolve(member.definition())));
      return new LetRec(span, group, resolve(let.body(), pending));
    } else if (term instanceof Var use && definitions.containsKey(use.binder())) {
      return expanded(
          use, requireNonNull(definitions.get(use.binder())), new ArrayList<>(), pending);
    }
    return Terms.apply(span, Exprs.mapChildren(term, this::resolve), List.copyOf(pending));
  }

  /** A definition with polymorphic parameters is used as {@code fun x1 ... xn -> c x1 ... xn}. */
  private Expr expanded(Var use, Type rest, List<Expr> arguments, Deque<Expr> pending) {
    if (rest.isSimple()) {
      arguments.addAll(pending);
      return Terms.apply(use.span(), use, arguments);
    }
    Binder x = Binder.wildcard();
    Expr argument = pending.poll();
    arguments.add(new Var(argument == null ? use.span() : argument.span(), x));
    Expr body = expanded(use, rest.part(1), arguments, pending);
    return argument == null ? new Lam(use.span(), x, body) : new Let(use.span(), x, argument, body);
  }

  /** The paper's act(M), of a resolved term: the lambdas outside all arguments. */
  static List<Binder> parameters(Expr resolved) {
    List<Binder> parameters = new ArrayList<>();
    for (Expr e = Site.resultOf(resolved);
        e instanceof Lam lambda;
        e = Site.resultOf(lambda.body())) {
      parameters.add(lambda.parameter());
    }
    return parameters;
  }
}
