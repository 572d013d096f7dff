package dev.bimorph.backend.passes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The passes on the core, without javac. The kernel checks what each of them returns. */
class OptimisationTest {
  private final Library library = new Library();
  private final PreludeCalls prelude = new PreludeCalls(library);

  private Verdict.Accepted accepted(Typer typer, String term) {
    return (Verdict.Accepted) typer.check(term, library, Typer::withJdk);
  }

  private static long count(CheckedGroup group, Predicate<Core> test) {
    List<Core> parts = new ArrayList<>();
    Cores.forEach(group.core().bindings().get(0).definition(), parts::add);
    return parts.stream().filter(test).count();
  }

  private Effects effectsFor(Verdict.Accepted source) {
    return new Effects(
        prelude, new JavaEffects(source.definition().java(), (record, member) -> false), Map.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      fun n -> n * 2 + 1                                   # NONE
      fun n -> 1 / n                                       # MAY_FAIL
      fun n -> Math.abs n + String.length "a"              # MAY_FAIL
      fun xs -> contains 1 xs                              # MAY_FAIL
      fun xs -> contains (hd xs) xs                        # ANY
      fun x -> x == x                                      # ANY
      fun x -> String.valueOf [x]                          # ANY
      fun u -> Math.random ()                              # ANY
      fun u -> java.time.LocalDate.now ()                  # ANY
      fun (clock : java.time.Clock) -> clock.millis        # ANY
      fun name -> Integer.getInteger (name : string)       # ANY
      fun m -> get 1 m                                     # ANY
      fun f -> map f [1]                                   # ANY
      """)
  void onlyWhatIsKnownToBePureCountsAsPure(String function, String level) {
    Verdict.Accepted source = accepted(Typer.of(TypeSystem.ML), function);
    Core term = source.group().core().bindings().get(0).definition();

    assertThat(effectsFor(source).ofCalling(term, 1).name()).isEqualTo(level);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      range 0 9 |> filter (fun x -> x > 1) |> map (fun x -> x * 2) |> sum           # 1
      range 0 9 |> map (fun x -> Math.random ()) |> sum                             # 1
      range 0 9 |> map (fun x -> Math.random ()) |> map (fun r -> Math.round r)     # 2
      """)
  void stagesShareALoopUnlessAnEffectCouldPassAFailure(String pipeline, int loops) {
    Verdict.Accepted source = accepted(Typer.of(TypeSystem.ML), pipeline);
    CheckedGroup fused = new Fusion(prelude, effectsFor(source), false).run(source.group());

    assertThat(count(fused, Core.Rec.class::isInstance)).isEqualTo(loops);
  }

  @ParameterizedTest
  @CsvSource({"ML, true", "ML, false", "BR, false", "MYCROFT, false"})
  void aLoopTakesItsTuplePartByPart(TypeSystem system, boolean isImperative) {
    Typer typer = isImperative ? Typer.of(system).withReferences() : Typer.of(system);
    CheckedGroup before =
        accepted(typer, "let rec f (n, p) = if n <= 0 then p else f (n - 1, p) in f (3, 1)")
            .group();
    Predicate<Core> takesTwo =
        part -> part instanceof Core.Application call && call.arguments().size() == 2;

    assertThat(count(before, takesTwo)).isEqualTo(0);
    assertThat(count(new Untupling(isImperative).run(before), takesTwo)).isEqualTo(2);
  }

  /**
   * A pass that calls a method of the runtime on the wrong operand, or takes a wrong result from
   * it.
   */
  @ParameterizedTest
  @CsvSource({"LENGTH, 1", "WALK_OF, [1]", "IS_LINKED, [1]", "GROUPS_AS_MAP, [1]"})
  void theKernelRefusesAWrongCallOfTheRuntime(RuntimeMethod method, String operand) {
    Rejection refused =
        assertThrows(
            Rejection.class,
            () ->
                calling(method)
                    .run(accepted(Typer.of(TypeSystem.ML), "fst (1, " + operand + ")").group()));

    assertThat(refused.problem().code()).isEqualTo(Code.INTERNAL);
  }

  @Test
  void theKernelAcceptsTheRightCall() {
    CheckedGroup before = accepted(Typer.of(TypeSystem.ML), "fst (1, [1])").group();

    assertThat(calling(RuntimeMethod.LENGTH).run(before)).isNotSameInstanceAs(before);
  }

  /** Rewrites {@code fst (1, e)} to the method's call on {@code e}, at the type {@code int}. */
  private static Optimisation calling(RuntimeMethod method) {
    return new Optimisation() {
      @Override
      public boolean appliesTo(Core subterm) {
        return true;
      }

      @Override
      public Core rewrite(Core definition) {
        Core pair = Cores.children(Erasure.of(definition)).get(0);
        return new CoreFactory(definition.span())
            .call(method, Type.INT, Cores.children(pair).get(1));
      }
    };
  }
}
