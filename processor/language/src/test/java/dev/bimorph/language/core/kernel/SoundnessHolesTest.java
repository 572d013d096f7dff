package dev.bimorph.language.core.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.testing.Typer;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Terms on which an engine or a rewrite can go wrong so that they throw {@code ClassCastException}.
 * Each gets the right verdict, and the kernel refuses the step that the wrong derivation needs.
 */
class SoundnessHolesTest {
  /**
   * A wrong derivation of {@code term} uses a name of type {@code scheme} at the type {@code
   * unsound}. The type {@code sound} is its nearest true instance.
   */
  record Hole(
      String name,
      Typer typer,
      String term,
      String outcome,
      String scheme,
      String sound,
      String unsound) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Hole> holes() {
    return Stream.of(
        new Hole(
            "RECJ gives a function with two conjuncts an argument for one",
            Typer.of(TypeSystem.INTERSECTION).withIterations(0),
            "rec f = fun g -> if g true then g 1 else f (fun b -> not b)",
            "Untypable",
            "(bool -> bool) & (int -> a) -> a",
            "(bool -> bool) & (int -> a) -> a",
            "(bool -> bool) -> a"),
        new Hole(
            "uses at different conjuncts share one copy of a group's member",
            Typer.of(TypeSystem.ML_PRIME),
            "let rec a = fun x -> ?y x and b = fun x -> a x in (b 1 + 1, not (b true))",
            "?y: (int -> int) & (bool -> bool) |- int * bool",
            "int -> int",
            "int -> int",
            "bool -> bool"),
        new Hole(
            "an inner rec renames the type of a free variable",
            Typer.of(TypeSystem.ML_PRIME),
            "rec f = fun n -> fst (?y, if n == 0 then 0 else (rec g = f) 0 + 1)",
            "?y: int |- int -> int",
            "forall b. b -> a",
            "int -> a",
            "int -> int"),
        new Hole(
            "a forall misses the cycle that it stands over",
            Typer.of(TypeSystem.RANK2_RECURSIVE)
                .declaring("(forall a. a -> mu s. a * (unit -> s)) -> string"),
            "fun f -> let x = fst (snd (f 1) ()) in x ^ x",
            "Signature",
            "forall a. a -> mu s. a * (unit -> s)",
            "int -> int * (unit -> mu s. int * (unit -> s))",
            "int -> int * (unit -> mu s. string * (unit -> s))"));
  }

  @ParameterizedTest
  @MethodSource("holes")
  void theEngineGivesTheRightVerdict(Hole hole) {
    assertThat(hole.typer().outcome(hole.term())).isEqualTo(hole.outcome());
  }

  @ParameterizedTest
  @MethodSource("holes")
  void theKernelRefusesTheWrongUse(Hole hole) {
    checkUse(hole.scheme(), hole.sound());
    assertThat(assertThrows(Refusal.class, () -> checkUse(hole.scheme(), hole.unsound())).rule())
        .isEqualTo(Refusal.Rule.INSTANCE);
  }

  /** Checks {@code fun (f : scheme) -> (f : instance)}. */
  private static void checkUse(String scheme, String instance) {
    Type type = Typer.typing("(" + scheme + ") -> " + instance).type();
    Binder f = Binder.local("f");
    Span span = MutatedCoresTest.NOWHERE;
    Kernel.check(
        MutatedCoresTest.published(
            new Core.Lambda(span, f, new Core.Variable(span, f, type.part(1)), type)),
        new Premises(Map.of(), false, Set.of(), 10_000));
  }
}
