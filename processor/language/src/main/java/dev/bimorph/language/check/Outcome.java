package dev.bimorph.language.check;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Facts;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.Settings;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Budget;
import dev.bimorph.language.types.Typing;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one system makes of a definition: its type, or else a problem. */
public record Outcome(TypeSystem system, @Nullable Typing typing, @Nullable Problem problem) {
  /** Types the member at {@code index} of a group, and lets nothing escape. */
  static Outcome of(
      Library library,
      Settings settings,
      TypeSystem system,
      List<Engine.Member> group,
      int index,
      Budget budget) {
    return ofAll(library, settings, system, group, budget).get(index);
  }

  static List<Outcome> ofAll(
      Library library,
      Settings settings,
      TypeSystem system,
      List<Engine.Member> group,
      Budget budget) {
    try {
      Trial trial = new Trial(library, settings, system, budget);
      return Rejection.contain(group.get(0).term().span(), () -> trial.run(group, new Facts(false)))
          .stream()
          .map(inferred -> new Outcome(system, inferred.typing(), null))
          .toList();
    } catch (Rejection rejection) {
      return Collections.nCopies(group.size(), new Outcome(system, null, rejection.problem()));
    }
  }
}
