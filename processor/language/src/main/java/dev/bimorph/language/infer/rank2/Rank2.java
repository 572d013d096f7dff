package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Kfoury and Wells' rank-2 System F, over finite or regular types. It has no principal types, so
 * this class chooses the parameters' types, and {@link Rank2Pass} infers the rest.
 */
public final class Rank2 implements Engine {
  private final boolean regular;

  private Rank2(boolean regular) {
    this.regular = regular;
  }

  /** RANK2. */
  public static SystemRules rules() {
    return SystemRules.of(new Rank2(false), (typing, budget) -> Quantifiers.asRank2(typing.type()))
        .choosingParameters();
  }

  /** RANK2_RECURSIVE. */
  public static SystemRules recursiveRules() {
    return SystemRules.of(
            new Rank2(true),
            (typing, budget) -> Quantifiers.asRank2(typing.type()),
            SystemRules.Extension.RECURSIVE_TYPES)
        .choosingParameters();
  }

  @Override
  public TypedGroup infer(List<DefinitionToType> group, InferenceContext context) {
    context.trace().noteInput(group.get(0).term(), context.definitions());
    RecursiveParameters monofix = new RecursiveParameters(group);
    Supplier<Rank2Pass> pass = () -> new Rank2Pass(context, regular, monofix);
    if (group.size() > 1) {
      return pass.get().group(group);
    }
    DefinitionToType goal = group.get(0);
    Declared declared = goal.declared();
    if (declared == null && context.isTentative()) {
      // Simple types might hold only because stand-ins fit anything, and would then mislead the
      // choices.
      return pass.get().choosing(goal, index -> true).finish();
    } else if (declared == null) {
      return chosen(goal, pass, context.trace()).finish();
    }
    Rank2Pass.TypedDefinition holds =
        attempt(() -> pass.get().declared(goal, declared.typing().type()));
    if (holds == null) {
      throw declared.fails(
          chosen(goal, pass, context.trace()).typing(),
          Problem.DeclarationFails.Reason.NOT_DERIVABLE);
    }
    return holds.finish();
  }

  /**
   * From the first parameter to the last, a simple type if that works, and else {@code forall a.
   * a}.
   */
  private static Rank2Pass.TypedDefinition chosen(
      DefinitionToType goal, Supplier<Rank2Pass> pass, Trace trace) {
    Rank2Pass.TypedDefinition allSimple = attempt(() -> pass.get().choosing(goal, index -> false));
    trace.step(
        allSimple != null
            ? "With a simple type for every parameter it has a type."
            : "With a simple type for every parameter it has none, so any parameter now gets forall a. a.");
    if (allSimple != null) {
      return allSimple;
    }
    BitSet simple = new BitSet();
    Rank2Pass.TypedDefinition best = pass.get().choosing(goal, index -> true);
    for (int i = 0; i < best.parameters(); i++) {
      simple.set(i);
      Rank2Pass.TypedDefinition simpler =
          attempt(() -> pass.get().choosing(goal, index -> !simple.get(index)));
      if (trace.isOn()) {
        trace.step(
            "Parameter "
                + (i + 1)
                + (simpler == null ? " must stay polymorphic." : " can have a simple type."));
      }
      if (simpler == null) {
        simple.clear(i);
      } else {
        best = simpler;
      }
    }
    return best;
  }

  private static Rank2Pass.@Nullable TypedDefinition attempt(
      Supplier<Rank2Pass.@Nullable TypedDefinition> pass) {
    try {
      return pass.get();
    } catch (Rejection untypable) {
      return null;
    }
  }
}
