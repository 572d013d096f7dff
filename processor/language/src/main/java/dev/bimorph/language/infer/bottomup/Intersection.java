package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.problem.Role;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.types.Quantifiers;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** INTERSECTION and INTERSECTION_ML: Damiani's rank-2 intersection types, sections 6.5 and 6.4. */
public final class Intersection extends BottomUp {
  private final Function<BottomUp, LastRule> lastRule;

  private Intersection(Context context, Function<BottomUp, LastRule> lastRule) {
    super(context);
    this.lastRule = lastRule;
  }

  /** INTERSECTION. With no rounds it is Jim's system. */
  public static Rules endingInRecJ() {
    return rules(LastRule::recJ);
  }

  /** INTERSECTION_ML. */
  public static Rules endingInRecMl() {
    return rules(LastRule::recMl);
  }

  private static Rules rules(Function<BottomUp, LastRule> lastRule) {
    return Rules.of(
        (group, context) -> new Intersection(context, lastRule).definitions(group),
        (typing, budget) -> Quantifiers.isRank2Intersection(typing.type()) ? typing.type() : null,
        Rules.Extension.FREE_VARIABLES);
  }

  @Override
  void joinUses(List<Use> earlier, List<Use> later) {
    context.budget().spend(later.size() / 16);
    earlier.addAll(later);
  }

  @Override
  LastRule lastRule() {
    return lastRule.apply(this);
  }

  /** {@code let x = e in b} is {@code (fun x -> b) e}. */
  @Override
  public PrincipalPair let(Let e) {
    PrincipalPair definition = infer(e.definition());
    return bind(e.binder(), e.definition(), definition, infer(e.body()));
  }

  /** {@code let f = rec1 in let g = rec2 in b}, where each reci is member i of the whole group. */
  @Override
  public PrincipalPair letRec(LetRec e) {
    List<PrincipalPair> members = group(e.group());
    PrincipalPair result = infer(e.body());
    for (int i = members.size() - 1; i >= 0; i--) {
      Binding member = e.group().get(i);
      Span span = member.definition().span();
      Expr term = new LetRec(span, e.group(), new Var(span, member.binder()));
      result = bind(member.binder(), term, members.get(i), result);
    }
    return result;
  }

  private PrincipalPair bind(Binder x, Expr term, PrincipalPair definition, PrincipalPair body) {
    PrincipalPair function = abstracted(x, body);
    Evidence.Lambda lambda = (Evidence.Lambda) function.evidence;
    Map<Binder, List<Use>> assumed =
        pass(
            function,
            term,
            definition,
            (use, type) -> {
              Span span = lambda.spanOf(use, term.span());
              return Failures.mismatch(
                  graph, span, Role.of(Role.Kind.LET_NAME, x.name()), use, type, null);
            });
    function.assumptions = join(assumed, function.assumptions);
    return function;
  }

  @Override
  List<Engine.Inferred> compile(
      List<Engine.Member> group, List<PrincipalPair> pairs, List<Typing> typings) {
    Map<Binder, Type> callable = new HashMap<>(context.definitions());
    for (int i = 0; group.size() > 1 && i < group.size() && typings.get(i).free().isEmpty(); i++) {
      callable.put(group.get(i).binder(), typings.get(i).type());
    }
    List<Engine.Inferred> results = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Engine.Member member = group.get(i);
      Expr code =
          typings.get(i).type().isSimple()
              ? OneValue.forAllConjuncts(closed(group, member, pairs.get(i)), callable)
              : new Elaborator(member.term().span(), context).entryPoint(pairs.get(i));
      results.add(new Engine.Inferred(typings.get(i), code));
    }
    return results;
  }
}
