package dev.bimorph.language.infer.topdown.reference;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.topdown.reference.SemiUnification.Inequation;
import dev.bimorph.language.infer.topdown.reference.Substitution.Equation;
import dev.bimorph.language.syntax.term.Expr;
import java.util.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * MYCROFT by the reduction in Henglein's "Type inference with polymorphic recursion": the whole
 * term becomes one semi-unification problem. Nothing is generalised, not even at a {@code let}.
 */
final class Henglein {
  private final List<Equation> equations = new ArrayList<>();
  private final List<Inequation> inequations = new ArrayList<>();
  private final Map<Binder, Tree> types = new HashMap<>();

  /** For a polymorphic name, the types of the lambdas around its binding. */
  private final Map<Binder, List<Tree>> fixedAt = new HashMap<>();

  Answer answer(Expr term) {
    Tree type = constrain(List.of(), term);
    return Answer.closed(
        SemiUnification.solve(Substitution.mgu(equations), inequations).apply(type));
  }

  private Tree constrain(List<Tree> lambdas, Expr e) {
    Tree alpha = new Tree.Variable();
    if (e instanceof Expr.Var x) {
      return use(x.binder());
    } else if (e instanceof Expr.Const c) {
      return Language.typeOf(c.constant());
    } else if (e instanceof Expr.Lam lambda) {
      types.put(lambda.parameter(), alpha);
      List<Tree> inner = Stream.concat(lambdas.stream(), Stream.of(alpha)).toList();
      return Tree.arrow(alpha, constrain(inner, lambda.body()));
    } else if (e instanceof Expr.App app) {
      Tree function = constrain(lambdas, Language.operator(app));
      Tree argument = constrain(lambdas, Language.operand(app));
      equations.add(new Equation(function, Tree.arrow(argument, alpha)));
      return alpha;
    } else if (e instanceof Expr.Rec rec) {
      bind(lambdas, rec.asGroup());
      return use(rec.binder());
    } else if (e instanceof Expr.Let let) {
      bind(lambdas, List.of(new Expr.Binding(let.binder(), let.definition())));
      return constrain(lambdas, let.body());
    }
    Expr.LetRec let = (Expr.LetRec) e;
    bind(lambdas, let.group());
    return constrain(lambdas, let.body());
  }

  private void bind(List<Tree> lambdas, List<Expr.Binding> group) {
    for (Binder name : Language.names(group)) {
      types.put(name, new Tree.Variable());
      fixedAt.put(name, lambdas);
    }
    for (Expr.Binding member : group) {
      Tree definition = constrain(lambdas, member.definition());
      equations.add(new Equation(requireNonNull(types.get(member.binder())), definition));
    }
  }

  private Tree use(Binder name) {
    Tree type = requireNonNull(types.get(name));
    List<Tree> fixed = fixedAt.get(name);
    if (fixed == null) {
      return type;
    }
    Tree instance = new Tree.Variable();
    inequations.add(Inequation.fixing(fixed, type, instance));
    return instance;
  }
}
