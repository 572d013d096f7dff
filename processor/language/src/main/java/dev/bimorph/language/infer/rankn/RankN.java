package dev.bimorph.language.infer.rankn;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Typed;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.runtime.Checked;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * RANK_N: Kfoury and Pericas-Geertsen's systems at any rank, section 2, with their two rules for
 * recursion.
 */
public final class RankN extends Bidirectional {
  private RankN(InferenceContext context, List<DefinitionToType> group) {
    super(context, new Annotations(group));
  }

  public static SystemRules rules() {
    return SystemRules.of(
        RankN::inferDefinitions,
        (typing, budget) -> Quantifiers.atAnyRank(typing.type()),
        SystemRules.Extension.OBJECTS,
        SystemRules.Extension.RECURSIVE_TYPES,
        SystemRules.Extension.ANY_RANK);
  }

  /**
   * A declared type is pushed into its term. If it does not hold that way, it may still be an
   * instance of the inferred one.
   */
  private static TypedGroup inferDefinitions(
      List<DefinitionToType> group, InferenceContext context) {
    Rejection asDeclared = null;
    if (group.stream().anyMatch(goal -> goal.declared() != null)) {
      try {
        return new RankN(context, group).atDeclaredTypes(group);
      } catch (Rejection rejection) {
        asDeclared = rejection;
        context
            .trace()
            .step(
                "It does not check against its declared type, which may still be an instance of the inferred one:");
      }
    }
    try {
      return engine(again -> new RankN(again, group)).infer(group, context);
    } catch (Rejection inferred) {
      // A term that needs its declared type fails without it, at a place that tells the user
      // nothing.
      throw asDeclared == null || inferred.problem() instanceof Problem.DeclarationFails
          ? inferred
          : asDeclared;
    }
  }

  /**
   * Polyfix, section 4: a member's known type is the scheme of all its calls. Monofix, section 5:
   * the calls of any other have its very type, whose parameters are polymorphic where they are
   * ascribed so.
   */
  @Override
  Draft.Recursion bindAtKnownTypes(List<Expr.Binding> group) {
    graph.enterLevel();
    Map<Boolean, List<Expr.Binding>> byKnown =
        group.stream().collect(Collectors.partitioningBy(this::bindToKnownType));
    Map<Binder, Draft.Definition> members = new HashMap<>();
    monofix(requireNonNull(byKnown.get(false)))
        .forEach(member -> members.put(member.binder(), member));
    for (Expr.Binding member : requireNonNull(byKnown.get(true))) {
      Checked checked = checkPolymorphic(Blame.ofRecursive(member), boundTo(member.binder()));
      members.put(
          member.binder(),
          new Draft.Definition(member.binder(), checked.type(), checked.draft(), true));
    }
    graph.leaveLevel();
    group.forEach(member -> boundTo(member.binder()).map(graph::generalise));
    return new Draft.Recursion(
        group.stream().map(member -> requireNonNull(members.get(member.binder()))).toList());
  }

  /** An ascription on the definition says more of it than the context does. */
  private boolean bindToKnownType(Expr.Binding member) {
    Type ascribed = Annotations.ofTerm(member.definition());
    Polytype type = ascribed != null ? types.fresh(ascribed) : assumed.get(member.binder());
    if (type != null) {
      bindTo(member.binder(), type);
    }
    return type != null;
  }

  private List<Draft.Definition> monofix(List<Expr.Binding> group) {
    graph.enterLevel();
    for (Expr.Binding member : group) {
      int lambdas = 0;
      for (Expr rest = member.definition(); rest instanceof Expr.Lam lambda; rest = lambda.body()) {
        lambdas++;
      }
      bindTo(member.binder(), leadingTo(types.variable(), member.definition(), lambdas));
    }
    List<Draft.Definition> members = new ArrayList<>();
    for (Expr.Binding member : group) {
      Polytype type = boundTo(member.binder());
      members.add(
          new Draft.Definition(
              member.binder(), type, checkAgainst(Blame.ofRecursive(member), type), true));
    }
    graph.leaveLevel();
    group.forEach(member -> boundTo(member.binder()).map(graph::generalise));
    return members;
  }

  private Polytype declaredTypeOf(Declared declared) {
    return types.fresh(declared.typing().type().closure());
  }

  private TypedGroup atDeclaredTypes(List<DefinitionToType> group) {
    if (group.size() == 1) {
      DefinitionToType goal = group.get(0);
      Declared declared = requireNonNull(goal.declared());
      Checked checked =
          checkPolymorphic(
              new Blame(goal.term(), Role.of(Role.Position.DECLARED), null),
              declaredTypeOf(declared));
      return CoreBuilder.finish(
          List.of(new Draft.Definition(goal.binder(), checked.type(), checked.draft(), true)),
          List.of(goal.publish(declared.typing())));
    }
    for (DefinitionToType goal : group) {
      if (goal.declared() != null) {
        assumed.put(goal.binder(), declaredTypeOf(goal.declared()));
      }
    }
    return definitions(group);
  }

  @Override
  protected TypedGroup definitions(List<DefinitionToType> group) {
    List<Expr.Binding> members = DefinitionToType.bindings(group);
    List<Draft.Definition> drafts =
        new ArrayList<>(
            (group.size() > 1 && hasKnownTypes(members)
                    ? bindAtKnownTypes(members)
                    : bindAll(group))
                .members());
    List<TypedGroup.Published> published = new ArrayList<>();
    for (DefinitionToType goal : group) {
      Typing inferred = Typing.closed(boundTo(goal.binder()).freeze(new Freezer()));
      Declared declared = goal.declared();
      Draft.Definition instance =
          declared == null
                  || (group.size() > 1
                      && assumed.containsKey(goal.binder())
                      && Annotations.ofTerm(goal.term()) == null)
              ? null
              : atInstance(goal, declared, inferred);
      if (instance == null
          || (inferred.type().isSimple() && goal.publish(inferred).typing().type().isSimple())) {
        published.add(goal.publish(inferred));
      } else {
        // The kernel compares parameters exactly, so the evidence for contravariance needs a
        // binding to stand in.
        drafts.add(instance);
        published.add(
            new TypedGroup.Published(
                goal.binder(), goal.publish(inferred).typing(), instance.binder()));
      }
    }
    return CoreBuilder.finish(drafts, published);
  }

  private Draft.Definition atInstance(DefinitionToType goal, Declared declared, Typing inferred) {
    graph.enterLevel();
    Polytype wanted = types.open(declaredTypeOf(declared), graph::rigid).body();
    Polytype own = instanceOf(goal.binder());
    Draft draft =
        subsumed(new Typed(own, Drafts.variable(goal.term().span(), goal.binder(), own)), wanted);
    graph.leaveLevel();
    if (draft == null) {
      throw declared.fails(inferred, Problem.DeclarationFails.Reason.NOT_AN_INSTANCE);
    }
    return new Draft.Definition(Binder.local(goal.binder().simpleName()), wanted, draft, true);
  }
}
