package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A term that uses a class with fluent terms makes Java run those, in an order that must work. */
class ClassInitialisationTest {
  private static final String CALLER =
      "@Typed interface Main { Term RUN = term(\"%s\"); Term OTHER = lit(1); static Object run() { return TypedMain.INSTANCE.run(); } }";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      U.seven ()                 | 7
      V.eight ()                 | 8
      U.seven () + V.eight ()    | 15
      U.size (U.new ())          | 1
      U.NAMES                    | [u]
      Heir.ten ()                | 10
      Point.x (Point 11)         | 11
      W.nine ()                  | 9""")
  void classesWhoseTermsNameEachOtherAreInitialisedFromTheSideThatWorks(String term, String value) {
    Build build =
        Build.of(
            "@Typed class U { static final Term A = V.B.plus(1); static final Term D = lit(2); static final List<String> NAMES = List.of(\"u\"); static int seven() { return 7; } int size() { return 1; } }",
            "@Typed class V { static final Term B = lit(1); static final Term C = U.D.plus(1); static int eight() { return 8; } }",
            "@Typed class W { static final Term E = U.A; static int nine() { return 9; } }",
            "class Heir extends U { static int ten() { return 10; } }",
            "@Typed interface Shape { Term F = Plain.G.plus(1); Term H = lit(2); default int sides() { return 0; } }",
            "@Typed interface Plain { Term G = lit(1); Term I = Shape.H.plus(1); }",
            "record Point(int x) implements Shape {}",
            CALLER.formatted(term));
    assertThat(build.clean().call("Main", "run").toString()).isEqualTo(value);
  }

  @Test
  void ifNoOrderWorksOnlyTheTermThatNeedsOneIsRefused() {
    Build build =
        Build.of(
            "@Typed class U { static final Term A = V.B.plus(1); static final Term D = lit(2); static int seven() { return 7; } }",
            "@Typed class V { static final Term C = U.D.plus(1); static final Term B = lit(1); }",
            "@Typed interface Main { Term RUN = term(\"U.seven ()\"); Term OTHER = U.A; }");
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0)).contains("[Bimorph/Unsupported] Main.RUN");
    assertThat(build.errors().get(0)).contains("`U.D` is still null");
  }
}
