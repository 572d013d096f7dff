package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a term knows of a definition, it also knows when that was built earlier. */
class OtherJarsTest {
  private static final String LIBRARY =
      """
      package lib;
      @Typed public interface Library {
        sealed interface Expr<T> {}
        record Lit(int n) implements Expr<Integer> {}
        record Same<A>(Expr<A> left, Expr<A> right) implements Expr<Boolean> {}
        @Typed(system = GADT) Term EVAL = term("function Lit n -> n | Same x y -> EVAL x == EVAL y");
        Term VALUE = term("fun (l : Lit) -> l.n");
        Term CLAMP = term("fun lo hi x -> max lo (min hi x)");
        Term MEAN = term("fun a b -> (a + b) / 2");
        @Typed(type = "a -> a -> a") Term BIGGER = term("fun x y -> if x < y then y else x");
      }""";

  @Test
  void openChoicesFormsAndFamiliesCrossAJar(@TempDir Path folder) throws IOException {
    List<Path> jar = List.of(Build.of(LIBRARY).clean().writeClasses(folder));
    Build client =
        Build.with(
                List.of(),
                jar,
                List.of(),
                """
                import static lib.Library.*;
                @Typed interface Client {
                  @Typed(system = GADT) Term SHOW = term("function Lit n -> $\\"{n}\\" | Same x y -> SHOW x ^ \\"=\\" ^ SHOW y");
                  Term WITHIN = term("fun x -> CLAMP x (MEAN x 10) 100");
                  Term ALL = term(\"""
                      let e = Same (Lit 1) (Lit 1) in
                      $"{SHOW e} {EVAL e} {VALUE (Lit 2)} {CLAMP "b" "d" "z"} {WITHIN 1.0} {BIGGER [1] [2]}\\"\""");
                  static Object run() { return TypedClient.INSTANCE.all(); }
                }""")
            .clean();
    assertThat(client.call("Client", "run")).isEqualTo("1=1 true 2 d 5.5 [2]");

    Build faulty =
        Build.with(
            List.of(),
            jar,
            List.of(),
            "@Typed interface Client { Term X = term(\"lib.Library.BIGGER () ()\"); }");
    assertThat(faulty.outcomes()).containsExactly("Client.X", "Untypable");
  }
}
