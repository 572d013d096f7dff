package dev.bimorph.language.check;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one system makes of a definition: its type, or else a problem. */
public record SystemOutcome(TypeSystem system, @Nullable Typing typing, @Nullable Problem problem) {
  /** Types the member at {@code index} of a group, and lets nothing escape. */
  public static SystemOutcome of(
      Library library,
      Settings settings,
      TypeSystem system,
      List<DefinitionToType> group,
      int index,
      Budget budget) {
    try {
      GroupInference inference = new GroupInference(library, settings, system, budget);
      CheckedGroup typed =
          Rejection.contain(group.get(0).term().span(), () -> inference.run(group)).checked();
      return new SystemOutcome(system, typed.core().published().get(index).typing(), null);
    } catch (Rejection rejection) {
      return new SystemOutcome(system, null, rejection.problem());
    }
  }
}
