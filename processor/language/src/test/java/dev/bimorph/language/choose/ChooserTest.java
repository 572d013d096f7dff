package dev.bimorph.language.choose;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The system's own inference is the costly part of choosing, so it runs at most three times. */
class ChooserTest {
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      BR           # fun x -> Math.abs x + 1                                  # 1 # int -> int
      BR           # fun (n : long) -> n + 1                                  # 3 # long -> long
      BR           # fun (s : string) -> s.length()                           # 2 # string -> int
      RANK2        # fun f (s : string) -> (f s.length, f s.trim)             # 2 # (forall a. a) -> string -> b * c
      RANK2        # fun x -> (x + x, x + 1L)                                 # 3 # long -> long * long
      INTERSECTION # fun f (s : string) -> f (s.length + 1); f s.trim; ()     # 2 # (int -> a) & (string -> b) -> string -> unit""")
  void inferences(TypeSystem system, String text, int expected, String type) {
    Library library = new Library();
    Definition definition = LoneTerm.read(text, Typer.withJdk(library));
    SystemRules rules = Systems.rulesOf(system);
    List<Boolean> runs = new ArrayList<>();
    TypedGroup core =
        new Chooser(
                library,
                rules,
                false,
                (group, isTentative, budget) -> {
                  runs.add(isTentative);
                  return rules
                      .engine()
                      .infer(
                          group,
                          new InferenceContext(Map.of(), 3, false, isTentative, budget, Trace.OFF));
                })
            .settle(
                GroupInference.goals(List.of(definition), true), new Budget(Limits.DEFAULT_BUDGET));
    assertThat(core.published().get(0).typing().toString()).isEqualTo(type);
    assertThat(runs).hasSize(expected);
  }
}
