package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A quantified variable is instantiated everywhere in its parameter, also round a cycle. */
class DeclaredParametersTest {
  @ParameterizedTest(name = "{1} : {0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      int          | fun f -> let x = fst (snd (f 1) ()) in x + x                  | true
      string       | fun f -> let x = fst (snd (f 1) ()) in x ^ x                  | false
      int * bool   | fun f -> (fst (snd (f 1) ()), fst (snd (f true) ()))          | true
      int * string | fun f -> (fst (snd (f 1) ()), fst (snd (f true) ()))          | false
      """)
  void aStreamOfItsVariable(String result, String term, boolean holds) {
    String type = "(forall a. a -> mu s. a * (unit -> s)) -> " + result;
    Build build =
        Build.of(
            "interface A { @Typed(system = RANK2_RECURSIVE, type = \""
                + type
                + "\") "
                + Build.field("X", term)
                + "}");
    assertThat(build.outcomes())
        .containsExactly(
            "A.X", holds ? type.replace("mu s.", "mu b.").replace("-> s)", "-> b)") : "Signature");
  }
}
