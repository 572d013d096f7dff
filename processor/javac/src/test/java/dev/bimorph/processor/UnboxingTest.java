package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unboxing reads the core, which is the same whatever else is asked of the build. */
class UnboxingTest {
  private static String source(String system, String term) {
    return "@Typed(system = " + system + ") interface A { " + Build.field("X", term) + " }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      RANK2           | fun f n -> if n < 1 then (f 1, f true) else (f n, f false)
      RANK2_RECURSIVE | fun f n -> if n < 1 then (f 1, f true) else (f n, f false)
      INTERSECTION    | fun f n -> (f (n + 1), f true)
      INTERSECTION_ML | fun f n -> (f (n + 1), f true)
      ITERATED        | fun f n -> f (n + 1)
      ML_PRIME        | fun n -> (?f (n + 1), ?f true)
      RANK1           | fun n -> (n + 1, fun x -> x)""")
  void anIntIsUnboxedWithAndWithoutTheReport(String system, String term, @TempDir Path folder) {
    String plain = Build.of(source(system, term)).generated("TypedAImpl");
    Build reported =
        Build.with(
            List.of("-Abimorph.report=" + folder), List.of(), List.of(), source(system, term));
    assertThat(reported.generated("TypedAImpl")).isEqualTo(plain);
    assertThat(plain).containsMatch("static \\S+ X\\(([^)]*, )?int n, int depth\\)");
  }
}
