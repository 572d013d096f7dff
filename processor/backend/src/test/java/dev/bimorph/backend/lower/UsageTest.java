package dev.bimorph.backend.lower;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.testing.Typer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  private final Library library = new Library();
  private final Usage usage = new Usage(library);

  /** Analyses a function, and returns its core. */
  private Core analysed(String function) {
    Verdict.Accepted source =
        (Verdict.Accepted) Typer.of(TypeSystem.ML).check(function, library, Typer::withJdk);
    usage.analyse(source.group().core());
    return source.group().core().bindings().get(0).definition();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      1                                                    # true  # READ
      java.util.Optional.ofNullable xs                     # true  # HAND_ON
      xs.size + hd xs                                      # false # READ
      let at ys i = (ys : int list).get i in at xs 0       # false # READ
      let ys = xs in ys.toString                           # false # HAND_ON
      map (fun i -> xs.get i) [0]                          # false # HAND_ON
      (xs.size, xs)                                        # false # NONE
      (rec go ys n = if n == 0 then ys else go ys 0) xs 1  # false # NONE
      """)
  void aParameterIsAskedWhatAllItsUsesAsk(String body, boolean mayBeNull, Demand.Loan loan) {
    assertThat(usage.demandsOf(analysed("fun (xs : int list) -> " + body)))
        .containsExactly(new Demand(mayBeNull, loan));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      f 1 + f 2                # false
      (map f [1], map f [2])   # false
      [f]                      # false
      [f, f]                   # true
      let g = f in [f, g]      # true
      fun u -> [f]             # true
      """)
  void aFunctionNeedsOneClosureIfItMayBecomeAValueTwice(String body, boolean needsOne) {
    Core.Lambda outer = (Core.Lambda) Erasure.of(analysed("fun n -> let f x = x + n in " + body));

    assertThat(usage.needsOneClosure(((Core.Let) outer.body()).binding().binder()))
        .isEqualTo(needsOne);
  }
}
