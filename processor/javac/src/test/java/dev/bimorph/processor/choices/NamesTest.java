package dev.bimorph.processor.choices;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Names mean in a term what they mean in Java at that place. Javac says which, by the same name in
 * a Java field.
 */
class NamesTest {
  private static final String OTHERS =
      """
      interface One { int N = 1; class K { static final int V = 1; } }
      interface Two { int N = 2; class K { static final int V = 2; } }
      interface AlsoOne extends One {}
      class Hides implements One { private static final int N = 7; private static class K { static final int V = 7; } }
      class Shows implements One { static final int N = 8; }
      """;

  private static final String PACKAGE =
      "package q; public class Math { public static final int PI = 3; }";

  @ParameterizedTest(name = "{0} {1}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''             | extends Hides           | N       | 100
          ''             | extends Hides           | K.V     | 100
          ''             | extends Shows           | N       | 8
          ''             | implements One, AlsoOne | N       | 1
          ''             | implements One, Two     | N       | refused
          ''             | implements One, Two     | K.V     | refused
          ''             | implements One, Two     | Inner.N | refused
          ''             | extends Shows implements One | N  | refused
          import q.*;    | ''                      | Math.PI | refused
          import q.Math; | ''                      | Math.PI | 3
          """)
  void asJavacHasIt(String imports, String supertypes, String name, String value) {
    String around =
        imports
            + " class Outer { static final int N = 100; static class K { static final int V = 100; } static class Inner "
            + supertypes
            + " { %s } }";
    Build java =
        Build.of(around.formatted("static Object x() { return " + name + "; }"), OTHERS, PACKAGE);
    Build term =
        Build.of(
            around.formatted("@Typed static final " + Build.field("X", name)), OTHERS, PACKAGE);
    assertThat(java.errors().isEmpty() ? java.call("Outer$Inner", "x").toString() : "refused")
        .isEqualTo(value);
    assertThat(
            term.outcomes().containsValue("Unresolved")
                ? "refused"
                : term.call("TypedOuter_Inner", "x").toString())
        .isEqualTo(value);
  }
}
