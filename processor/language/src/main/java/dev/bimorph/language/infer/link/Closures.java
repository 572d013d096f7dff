package dev.bimorph.language.infer.link;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Types an open group in a system whose engine knows only closed terms. The typing of an open term
 * is the type of its closure under {@code fun}, so a free variable has whatever types the system
 * gives a parameter.
 */
public final class Closures {
  private Closures() {}

  public static TypedGroup infer(SystemRules rules, OpenGroup group, InferenceContext context) {
    List<DefinitionToType> goals = group.goals();
    if (group.takesThemAsParameters()) {
      return ofClosed(rules, goals, group::namesFreeIn, context);
    } else if (group.free().get(0).isEmpty() || rules.has(SystemRules.Extension.ASSUMPTIONS)) {
      return rules.engine().infer(goals, context);
    }
    List<Binding> bindings = new ArrayList<>();
    List<TypedGroup.Published> published = new ArrayList<>();
    for (DefinitionToType goal : goals) {
      // A member has the whole group inside it, since each call of it may pass other values.
      Span span = goal.term().span();
      Expr body =
          goals.size() == 1
              ? goal.term()
              : new Expr.LetRec(
                  span, DefinitionToType.bindings(goals), new Expr.Var(span, goal.binder()));
      TypedGroup one =
          ofClosed(
              rules,
              List.of(goal.with(Exprs.lambdas(group.free().get(0), body))),
              group::namesFreeIn,
              context);
      bindings.addAll(one.bindings());
      published.addAll(one.published());
    }
    return new TypedGroup(bindings, published);
  }

  private static TypedGroup ofClosed(
      SystemRules rules,
      List<DefinitionToType> goals,
      IntFunction<List<String>> free,
      InferenceContext context) {
    TypedGroup typed;
    try {
      typed =
          rules.engine().infer(goals.stream().map(Closures::declaringItsClosure).toList(), context);
    } catch (Rejection rejection) {
      throw withAssumptions(rejection, goals);
    }
    List<TypedGroup.Published> published = new ArrayList<>();
    for (TypedGroup.Published member : typed.published()) {
      published.add(
          new TypedGroup.Published(
              member.definition(),
              opened(member.typing(), free.apply(published.size())),
              member.binding()));
    }
    return new TypedGroup(typed.bindings(), published);
  }

  private static DefinitionToType declaringItsClosure(DefinitionToType goal) {
    Declared declared = goal.declared();
    return declared == null
        ? goal
        : goal.declaring(
            new Declared(
                Typing.closed(declared.typing().type()),
                declared.span(),
                declared.mutableClasses()));
  }

  /** An error shows typings, as the user wrote one. */
  private static Rejection withAssumptions(Rejection rejection, List<DefinitionToType> goals) {
    for (DefinitionToType goal : goals) {
      Declared declared = goal.declared();
      if (declared != null
          && rejection.problem() instanceof Problem.DeclarationFails failed
          && failed.span().equals(declared.span())) {
        return declared.fails(opened(failed.inferred(), declared.typing().free()), failed.reason());
      }
    }
    return rejection;
  }

  private static Typing opened(Typing closure, List<String> free) {
    return new Typing(free, withoutQuantifiersBetween(closure.type(), free.size()));
  }

  /**
   * RANK1 quantifies after each parameter, but a typing has no place for that between two free
   * variables.
   */
  private static Type withoutQuantifiersBetween(Type type, int parameters) {
    return parameters < 2 || type.isSimple()
        ? type
        : Type.arrow(type.part(0), withoutQuantifiersBetween(type.part(1).body(), parameters - 1));
  }
}
