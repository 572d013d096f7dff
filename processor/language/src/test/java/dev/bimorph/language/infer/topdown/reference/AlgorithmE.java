package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.infer.topdown.reference.Substitution.Equation;
import dev.bimorph.language.syntax.term.Expr;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** BR: Tatsuta and Damiani's algorithm E, Figure 2, with the {@code let} of Theorem 4.1. */
final class AlgorithmE {
  private static final int LARGEST_NESTED_GROUP = 4;

  /** A unification problem that is left, and a partial solution. */
  private record Reduced(List<Equation> equations, Substitution s) {
    static Reduced equating(Tree u, Tree v) {
      return new Reduced(List.of(new Equation(u, v)), Substitution.IDENTITY);
    }

    /** {@code (s2(E1) + E2, s2 s1)}. */
    Reduced then(Reduced next) {
      List<Equation> all = new ArrayList<>(next.equations);
      equations.forEach(
          e -> all.add(new Equation(next.s.apply(e.left()), next.s.apply(e.right()))));
      return new Reduced(all, next.s.after(s));
    }

    Substitution solved() {
      return Substitution.mgu(equations).after(s);
    }
  }

  private AlgorithmE() {}

  static Answer answer(Expr term) {
    Tree alpha = new Tree.Variable();
    return Answer.closed(reduce(Environment.EMPTY, term, alpha).solved().apply(alpha));
  }

  /** {@code E(U |- e : u)}. Each use of a constant is a fresh copy, which the figure omits. */
  private static Reduced reduce(Environment env, Expr e, Tree u) {
    Tree alpha = new Tree.Variable();
    if (e instanceof Expr.Var x) {
      return Reduced.equating(env.instanceOf(x.binder()), u);
    } else if (e instanceof Expr.Const c) {
      return Reduced.equating(u, Language.typeOf(c.constant()));
    } else if (e instanceof Expr.Lam lambda) {
      Tree beta = new Tree.Variable();
      Environment inner = env.withMonomorphic(List.of(lambda.parameter()), List.of(alpha));
      return Reduced.equating(Tree.arrow(alpha, beta), u).then(reduce(inner, lambda.body(), beta));
    } else if (e instanceof Expr.App app) {
      Reduced e1 = reduce(env, Language.operator(app), Tree.arrow(alpha, u));
      return e1.then(reduce(env.under(e1.s()), Language.operand(app), e1.s().apply(alpha)));
    } else if (e instanceof Expr.Rec rec) {
      Substitution s = rec(env, rec.asGroup(), List.of(alpha));
      return Reduced.equating(u, alpha).then(new Reduced(List.of(), s));
    } else if (e instanceof Expr.Let let) {
      Substitution s = reduce(env, let.definition(), alpha).solved();
      return body(env, s, List.of(let.binder()), List.of(alpha), let.body(), u);
    }
    return group(env, (Expr.LetRec) e, u);
  }

  /** {@code s2 s1} of the case for rec, with a vector of types for a group. */
  private static Substitution rec(Environment env, List<Expr.Binding> group, List<Tree> alphas) {
    List<Tree> betas = Language.freshVariables(group.size());
    Environment inner = env.withMonomorphic(Language.names(group), betas);
    Reduced e1 = new Reduced(List.of(), Substitution.IDENTITY);
    for (int i = 0; i < group.size(); i++) {
      e1 = e1.then(reduce(inner.under(e1.s()), group.get(i).definition(), alphas.get(i)));
    }
    SemiUnification.Inequation inequation =
        SemiUnification.Inequation.fixing(
            env.monomorphic(), Tree.vector(alphas), Tree.vector(betas));
    return SemiUnification.solve(e1.solved(), List.of(inequation));
  }

  private static Reduced body(
      Environment env, Substitution s, List<Binder> names, List<Tree> alphas, Expr body, Tree u) {
    Environment inner = env.under(s).withGeneralised(names, s.apply(alphas));
    return new Reduced(List.of(), s).then(reduce(inner, body, s.apply(u)));
  }

  /**
   * The paper has no groups: read one as a tuple, or else as Example 2.3 nests its own. E puts off
   * equations that the engine has solved by now, so on rare terms the two choose other readings.
   */
  private static Reduced group(Environment env, Expr.LetRec let, Tree u) {
    List<Expr.Binding> group = let.group();
    List<Tree> alphas = Language.freshVariables(group.size());
    Optional<Substitution> asTuple = attempt(() -> rec(env, group, alphas));
    if (asTuple.isPresent()) {
      return body(env, asTuple.get(), Language.names(group), alphas, let.body(), u);
    }
    Expr noBody = new Expr.Const(let.span(), Builtin.NIL);
    if (group.size() <= LARGEST_NESTED_GROUP) {
      for (List<Expr.Binding> order : permutations(group)) {
        if (attempt(() -> reduce(env, nested(order, noBody), u)).isPresent()) {
          return reduce(env, nested(order, let.body()), u);
        }
      }
    }
    throw new NoType(Answer.UNTYPABLE);
  }

  /** One inequation is decidable, so growing to the bound counts as a failure here. */
  private static <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (NoType failure) {
      return Optional.empty();
    }
  }

  private static Expr nested(List<Expr.Binding> order, Expr body) {
    if (order.isEmpty()) {
      return body;
    }
    Expr.Binding f = order.get(order.size() - 1);
    List<Expr.Binding> others = order.subList(0, order.size() - 1);
    Expr rec = new Expr.Rec(body.span(), f.binder(), nested(others, f.definition()));
    return new Expr.Let(body.span(), f.binder(), rec, nested(others, body));
  }

  /** In lexicographic order. */
  private static <T> List<List<T>> permutations(List<T> items) {
    List<List<T>> all = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<T> others = new ArrayList<>(items);
      T first = others.remove(i);
      for (List<T> rest : permutations(others)) {
        all.add(Stream.concat(Stream.of(first), rest.stream()).toList());
      }
    }
    return items.isEmpty() ? List.of(List.of()) : all;
  }
}
