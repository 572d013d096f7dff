package dev.bimorph.processor.choices;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A method reference in a term means the method that it means to javac. */
class MethodReferencesTest {
  private static final String MEMBERS =
      """
      import java.math.*;
      class J {
        static final List<String> NAMES = List.of("a", "b");
        static final J ONE = new J();
        static String f(int n) { return "int"; }
        static String f(long n) { return "long"; }
        static String f(Object o) { return "Object"; }
        static String f(CharSequence s, int n) { return "CharSequence, int"; }
        static String f(String s, long... rest) { return "varargs"; }
        String g(String s) { return "g(String)"; }
        String g(Object o) { return "g(Object)"; }
        String g() { return "g()"; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Integer, String                    # J::f                # 1
          Long, String                       # J::f                # 1L
          Double, String                     # J::f                # 1.5
          String, Integer, String            # J::f                # "s", 1
          String, String                     # ONE::g              # "s"
          Integer, String                    # J.ONE::g            # 1
          J, String                          # J::g                # ONE
          J, String, String                  # J::g                # ONE, "s"
          String, Boolean                    # NAMES::contains     # "b"
          String, BigDecimal                 # BigDecimal::new     # "1.50"
          BigDecimal, BigDecimal, BigDecimal # BigDecimal::add     # BigDecimal.ONE, BigDecimal.TEN
          Character, String                  # String::valueOf     # ('c')
          String, Integer, String            # String::substring   # "abc", 1
          Long, Long, Long                   # Math::max           # 1L, 2L
          """)
  void theTermGivesWhatJavaGives(String types, String reference, String arguments) {
    String function = "Methods.Of" + (types.split(",", -1).length - 1) + "<" + types + ">";
    Build build =
        Build.of(
            MEMBERS
                + "@Typed interface Terms {"
                + ("Term WITNESS = Dsl.<"
                    + types
                    + ">fn("
                    + reference
                    + ").apply("
                    + arguments
                    + ");")
                + ("Term CAST = fn(("
                    + function
                    + ") "
                    + reference
                    + ").apply("
                    + arguments
                    + "); }")
                + ("static Object inJava() { "
                    + function
                    + " f = "
                    + reference
                    + "; return f.call("
                    + arguments
                    + "); } }"));
    Object expected = build.call("J", "inJava");
    assertThat(build.call("TypedJ_Terms", "witness")).isEqualTo(expected);
    assertThat(build.call("TypedJ_Terms", "cast")).isEqualTo(expected);
  }
}
