package dev.bimorph.processor.running;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Types never change how a term runs: in every system, the value and the whole log of a program are
 * those of call by value.
 */
class EvaluationOrderTest {
  private static final int PROGRAMS = Integer.getInteger("bimorph.terms", 120) / 4;
  private static final long SEED = Long.getLong("bimorph.seed", 2026);

  private final Comparison comparison = new Comparison();

  /** The second call shows that a definition which is no function is computed only once. */
  @ParameterizedTest
  @EnumSource(TypeSystem.class)
  void programsOfSeveralDefinitions(TypeSystem system) {
    RandomPrograms random = new RandomPrograms(system, SEED);
    // The systems with assumptions rewrite a term before it runs, so they get more programs.
    int count =
        Systems.rulesOf(system).has(SystemRules.Extension.ASSUMPTIONS) ? 3 * PROGRAMS : PROGRAMS;
    for (Compiled compiled : Compiled.mostOf("system = " + system, random.withDefinitions(count))) {
      if (Comparison.convertsAlike(compiled)) {
        List<Run> runs = comparison.exactly(compiled, 2);
        Run first = runs.get(0);
        comparison.count("ten effects or more", first.log().size() >= 10);
        comparison.count(
            "a failure after an effect",
            runs.get(runs.size() - 1).fails() && !first.log().isEmpty());
        comparison.count(
            "work that is done once", !runs.get(runs.size() - 1).log().containsAll(first.log()));
        comparison.count("a local group", compiled.program().mentions(" and "));
        comparison.count("open", !compiled.typing().free().isEmpty());
      } else {
        comparison.withinBounds(compiled, conjunct -> 0);
      }
    }
    comparison.assertNoDifference(count / 40);
  }
}
