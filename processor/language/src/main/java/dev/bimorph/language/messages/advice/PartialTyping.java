package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Types a faulty definition for a reader who wants the types of its parts. Each offending part is
 * cut loose from its place: it keeps its own type, and its place takes any.
 */
public final class PartialTyping {
  private static final int MOST_FAULTS = 8;

  private PartialTyping() {}

  /** Null if that does not give it a type. */
  public static @Nullable TypedGroup of(Library library, Definition definition, Budget budget) {
    DefinitionToType goal = GroupInference.goals(List.of(definition), false).get(0);
    for (int faults = 0; faults <= MOST_FAULTS; faults++) {
      List<DefinitionToType> group = List.of(goal);
      try {
        return Rejection.contain(
                definition.span(),
                () ->
                    new GroupInference(
                            library, definition.settings(), definition.settings().system(), budget)
                        .run(group))
            .checked()
            .core();
      } catch (Rejection rejection) {
        Expr part = offending(goal.term(), rejection.problem());
        if (part == null) {
          return null;
        }
        Span nowhere = part.span().point();
        Expr anything =
            Constructs.of(
                nowhere, nowhere, Builtin.HD, List.of(new Expr.Const(nowhere, Builtin.NIL)));
        boolean hasNoType =
            part instanceof Expr.Const && rejection.problem().code() != Code.UNTYPABLE;
        goal =
            goal.with(
                Exprs.replace(
                    goal.term(),
                    part,
                    hasNoType
                        ? anything
                        : new Expr.Let(nowhere, Binder.wildcard(), part, anything)));
      }
    }
    return null;
  }

  /** The smallest part of the term that holds the problem's place. */
  private static @Nullable Expr offending(Expr term, Problem problem) {
    if (problem.code() == Code.LIMIT || problem.code() == Code.UNDECIDED) {
      return null;
    }
    Span place =
        problem.withoutNotes() instanceof Problem.NotAFunction call
            ? call.function()
            : problem.span();
    List<Expr> around = new ArrayList<>();
    Exprs.forEach(
        term,
        part -> {
          if (part.span().contains(place)) {
            around.add(part);
          }
        });
    return around.stream()
        .min(Comparator.comparingInt(part -> part.span().endInFile() - part.span().startInFile()))
        .orElse(null);
  }
}
