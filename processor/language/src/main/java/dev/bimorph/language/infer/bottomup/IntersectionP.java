package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.RankErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * INTERSECTION_P: Damiani's whole system, section 6.1. Its rule RECP lets the calls of a {@code
 * rec} have any pair that the body then has. No algorithm finds that pair in general, so it is
 * declared, or else sought as INTERSECTION does.
 */
public final class IntersectionP extends Intersection {
  private final Map<Binder, PrincipalPair> declared = new HashMap<>();

  /**
   * Whether rounds that do not settle count as if they had, which only tells whether the term can
   * have a type.
   */
  private final boolean isOptimistic;

  private Expr.@Nullable Binding unsettled;

  private IntersectionP(InferenceContext context, boolean isOptimistic) {
    super(context, LastRule::recJ);
    this.isOptimistic = isOptimistic;
  }

  public static SystemRules rules() {
    return rulesOf(IntersectionP::inferDefinitions);
  }

  private static TypedGroup inferDefinitions(
      List<DefinitionToType> group, InferenceContext context) {
    IntersectionP byDeclaration = new IntersectionP(context, false);
    group.forEach(goal -> byDeclaration.declare(goal, group));
    if (!byDeclaration.declared.isEmpty()) {
      try {
        return ClassDefinitions.infer(byDeclaration, group);
      } catch (Rejection doesNotHold) {
        // The declared pair may still be an instance of the one that the rounds find.
      }
    }
    try {
      return ClassDefinitions.infer(new IntersectionP(context, false), group);
    } catch (Rejection rejection) {
      Expr.Binding open =
          rejection.problem().code() == Code.UNTYPABLE ? unsettledIn(group, context) : null;
      throw open == null
          ? rejection
          : RankErrors.roundsDidNotSettle(
              open.definition().span(), open.binder().toString(), context.iterations());
    }
  }

  /**
   * Each round's pair is at least as general as any that RECP could give. So a term that fails even
   * with those has no type, and that failure is its error. Otherwise this returns the first member
   * whose rounds did not settle, if any.
   */
  private static Expr.@Nullable Binding unsettledIn(
      List<DefinitionToType> group, InferenceContext context) {
    IntersectionP optimist = new IntersectionP(context.untraced(), true);
    if (group.size() == 1) {
      optimist.infer(group.get(0).term());
    } else {
      optimist.group(DefinitionToType.bindings(group));
    }
    return optimist.unsettled;
  }

  /**
   * A definition's typing is that of a recursive name if it is a member, a {@code rec}, or a {@code
   * let rec} of just that name.
   */
  private void declare(DefinitionToType goal, List<DefinitionToType> group) {
    Expr term =
        goal.term() instanceof Expr.Let let && Exprs.isUseOf(let.body(), let.binder())
            ? let.definition()
            : goal.term();
    Binder name =
        group.size() > 1 ? goal.binder() : term instanceof Expr.Rec rec ? rec.binder() : null;
    if (name != null && goal.declared() != null) {
      List<Binder> free =
          group.stream()
              .flatMap(
                  member ->
                      Exprs.uses(member.term(), use -> use.is(Binder.Provenance.FREE)).stream())
              .map(Expr.Var::binder)
              .distinct()
              .sorted(Comparator.comparing(Binder::name))
              .toList();
      declared.put(
          name,
          PrincipalPair.imported(
              graph, goal.declared().typing().type(), free, term.span(), Drafts.NONE_YET));
    }
  }

  @Override
  @Nullable PrincipalPair declaredPairOf(Binder name) {
    return declared.get(name);
  }

  @Override
  TypedRecursion afterRounds(List<Expr.Binding> group, List<PrincipalPair> last) {
    if (!isOptimistic) {
      return super.afterRounds(group, last);
    }
    unsettled = unsettled == null ? group.get(0) : unsettled;
    return TypedRecursion.of(group, last);
  }
}
