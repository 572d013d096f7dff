package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import java.util.List;
import java.util.function.Function;

/** INTERSECTION and INTERSECTION_ML: Damiani's rank-2 intersection types, sections 6.5 and 6.4. */
public class Intersection extends BottomUp {
  private final Function<BottomUp, LastRule> lastRule;

  Intersection(InferenceContext context, Function<BottomUp, LastRule> lastRule) {
    super(context);
    this.lastRule = lastRule;
  }

  /** INTERSECTION. With no rounds it is Jim's system. */
  public static SystemRules endingInRecJ() {
    return rules(LastRule::recJ);
  }

  /** INTERSECTION_ML. */
  public static SystemRules endingInRecMl() {
    return rules(LastRule::recMl);
  }

  private static SystemRules rules(Function<BottomUp, LastRule> lastRule) {
    return rulesOf(
        (group, context) -> ClassDefinitions.infer(new Intersection(context, lastRule), group));
  }

  static SystemRules rulesOf(Engine engine) {
    return SystemRules.of(
        engine,
        (typing, budget) -> Quantifiers.isRank2Intersection(typing.type()) ? typing.type() : null,
        SystemRules.Extension.ASSUMPTIONS,
        SystemRules.Extension.ITERATIONS);
  }

  @Override
  void joinUses(List<Assumption> earlier, List<Assumption> later) {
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
    return bind(e.span(), e.binder(), e.definition().span(), definition, infer(e.body()));
  }

  /** {@code let f = rec1 in let g = rec2 in b}, where each reci is member i of the whole group. */
  @Override
  public PrincipalPair letRec(LetRec e) {
    TypedRecursion group = group(e.group());
    PrincipalPair result = infer(e.body());
    for (int i = e.group().size() - 1; i >= 0; i--) {
      Expr.Binding member = e.group().get(i);
      Span span = member.definition().span();
      result = bind(e.span(), member.binder(), span, group.use(i, span, graph), result);
    }
    result.draft = Drafts.letRec(e.span(), group.draft(), result.draft);
    return result;
  }

  private PrincipalPair bind(
      Span whole, Binder x, Span span, PrincipalPair definition, PrincipalPair body) {
    List<Assumption> uses = body.assumedOf(x);
    List<Node> conjuncts = discharge(x, body);
    TypedArgument passed =
        pass(
            definition,
            span,
            conjuncts,
            (wanted, found) -> {
              Span use =
                  uses.stream()
                      .filter(u -> u.type().equals(wanted))
                      .map(Assumption::span)
                      .findFirst()
                      .orElse(span);
              return Failures.mismatch(
                  graph, use, Role.of(Role.Position.LET_NAME, x.name()), wanted, found, null);
            });
    Freezable type = Freezer.intersectionOf(conjuncts);
    body.assumptions = join(passed.assumptions(), body.assumptions);
    body.draft =
        Drafts.let(whole, new Draft.Definition(x, type, passed.draft(), false), body.draft);
    return body;
  }
}
