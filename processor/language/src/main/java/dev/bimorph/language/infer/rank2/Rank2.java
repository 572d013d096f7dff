package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.types.Quantifiers;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Kfoury and Wells' rank-2 System F, over finite or regular types. It has no principal types, so
 * this class chooses the parameters' types, and {@link Rank2Pass} infers the rest.
 */
public final class Rank2 implements Engine {
  private static final String CHOICE =
      """
      This system has no principal types. From the first to the last, each parameter got a
      simple type if it could, and otherwise {@code forall a. a}. The attribute {@code type} of
      {@code Typed} picks another.""";

  private final boolean regular;

  private Rank2(boolean regular) {
    this.regular = regular;
  }

  /** RANK2. */
  public static Rules rules() {
    return Rules.of(new Rank2(false), (typing, budget) -> Quantifiers.asRank2(typing.type()))
        .choosing(CHOICE);
  }

  /** RANK2_RECURSIVE. */
  public static Rules recursiveRules() {
    return Rules.of(
            new Rank2(true),
            (typing, budget) -> Quantifiers.asRank2(typing.type()),
            Rules.Extension.RECURSIVE_TYPES)
        .choosing(CHOICE);
  }

  @Override
  public List<Inferred> infer(List<Member> group, Context context) {
    PendingArguments arguments = new PendingArguments(context.definitions());
    List<Member> prepared = new ArrayList<>();
    for (Member member : group) {
      Expr term = arguments.resolve(Monofix.rewrite(member.term(), context.budget()));
      prepared.add(new Member(member.binder(), term, member.declared()));
    }
    if (group.size() == 1) {
      return List.of(new Inferred(definition(prepared.get(0), context), group.get(0).term()));
    }
    List<Inferred> results = new Rank2Pass(context, regular).group(prepared);
    for (int i = 0; i < group.size(); i++) {
      results.set(i, new Inferred(results.get(i).typing(), group.get(i).term()));
    }
    return results;
  }

  private Typing definition(Member member, Context context) {
    Expr term = member.term();
    List<Binder> parameters = PendingArguments.parameters(term);
    Declared declared = member.declared();
    if (declared == null) {
      return chosen(term, parameters, context);
    }
    Typing holds =
        attempt(
            () -> new Rank2Pass(context, regular).declared(term, parameters, declared.typing()));
    if (holds == null) {
      throw declared.fails(chosen(term, parameters, context), Reason.NOT_DERIVABLE);
    }
    return holds;
  }

  /**
   * From the first parameter to the last, a simple type if that works, and else {@code forall a.
   * a}.
   */
  private Typing chosen(Expr term, List<Binder> parameters, Context context) {
    Set<Binder> polymorphic = new HashSet<>();
    Function<Context, Typing> pass =
        c -> new Rank2Pass(c, regular).infer(term, parameters, polymorphic);
    Typing allSimple = attempt(() -> pass.apply(context));
    if (allSimple != null) {
      return allSimple;
    }
    context.facts().since(0).clear();
    polymorphic.addAll(parameters);
    Typing best = pass.apply(context.withoutFacts());
    for (Binder parameter : parameters) {
      polymorphic.remove(parameter);
      Typing simpler = attempt(() -> pass.apply(context.withoutFacts()));
      if (simpler == null) {
        polymorphic.add(parameter);
      } else {
        best = simpler;
      }
    }
    return context.facts().isDetailed() ? pass.apply(context.withBudgetOfItsOwn()) : best;
  }

  private static @Nullable Typing attempt(Supplier<@Nullable Typing> pass) {
    try {
      return pass.get();
    } catch (Rejection untypable) {
      return null;
    }
  }
}
