package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.processor.testing.Build;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as people write them, and the faults that other generators have had. */
class OddSourcesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "List",
        "Function",
        "Pair",
        "Object",
        "String",
        "Override",
        "A",
        "Integer",
        "Ops",
        "ConsList",
        "Instance",
        "Signature",
        "Boundary",
        "Fn"
      })
  void aUsersClassMayBeNamedLikeOneThatWeUse(String name) {
    for (String packageLine : List.of("", "package p;")) {
      Build build =
          Build.of(
              packageLine + "record " + name + "(int n) {}",
              packageLine
                  + "@dev.bimorph.Typed interface T {"
                  + Build.field(
                      "X",
                      "fun n f x -> (["
                          + name
                          + " n], (f x ^ \"\", fun ("
                          + name
                          + " m) -> m + n))")
                  + "}");
      Function<Object, Object> f = x -> "s";
      assertThat(
              build
                  .clean()
                  .call(packageLine.isEmpty() ? "TypedT" : "p.TypedT", "x", 1, f, 2)
                  .toString())
          .startsWith("Pair[first=[" + name + "[n=1]], second=Pair[first=s");
    }
  }

  @Test
  void bindersMayBeNamedLikeAnything() {
    String names =
        "java dev INSTANCE Math class Ops TypedTImpl value result next x' x_ match frame yield var";
    String term =
        "rec f "
            + names
            + " = if java > 0 then f (java - 1) "
            + names.substring(5)
            + " else java.lang.Math.abs ("
            + names.substring(5).replace(" ", " + ")
            + ")";
    Build build =
        Build.of(
            "@Typed interface T {"
                + Build.field("X", term.replace("java.lang.Math.abs", "abs"))
                + Build.field("JAVA", "Math.abs (-1)")
                + Build.field("NEW_INSTANCE", "2")
                + "static int abs(int n) { return Math.abs(n); } }");
    assertThat(build.clean().call("TypedT", "x", Collections.nCopies(16, 1).toArray()))
        .isEqualTo(15);
    assertThat(build.call("TypedT", "java")).isEqualTo(1);
  }

  @Test
  void usersTextStaysText() {
    String text = "*/ $L \\u000a @deprecated <b> \u03bb \ud800 \r\0";
    Build build =
        Build.of(
            "@Typed interface T { /** Costs $5 \\u005cusers *\\u005c/ <i>\u00e9</i> */ Term A$B = lit("
                + Escapes.toAscii(Escapes.quote(text, '"'))
                + ");"
                + Build.field(
                    "GR\u00d6SSE", "/* c */ fun gr\u00f6\u00dfe -> gr\u00f6\u00dfe\u00a0+\u202f1")
                + "}");
    assertThat(build.clean().call("TypedT", "a$b")).isEqualTo(text);
    assertThat(build.call("TypedT", "gr\u00f6sse", 1)).isEqualTo(2);
    assertThat(build.generated("TypedT")).contains("Costs $5");
    assertThat(build.generated("TypedT") + build.generated("TypedTImpl")).matches("\\p{ASCII}*");
  }

  @Test
  void deprecatedThingsCauseNoWarningInGeneratedCode() {
    Build.of(
            "class O { @Deprecated(forRemoval = true) record Old(int n) {} @Typed interface I { Term X = term(\"Old 1\");"
                + " /** @deprecated Old. */ @Deprecated Term Y = lit(1); } }")
        .clean();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anErrorStandsOnItsLineInsideATextBlock(String newline) {
    String source =
        String.join(
            newline,
            "@Typed interface T {",
            "\tTerm X = term(\"\"\"",
            "\t\tfun x -> \\",
            "\t\t  \\\"\\u0061\\\" ^ x   ",
            "\t\t  ^ 1",
            "\t\t\"\"\");",
            "}");
    Build build = Build.of(source);
    assertThat(build.compilation().errors().get(0).getLineNumber()).isEqualTo(5);
    assertThat(build.errors().get(0))
        .containsMatch("5 \\| \\^ 1\n {9}\\^ expects string\n {11}\\^ int");
  }

  @Test
  void qualifiedCallsAndInheritedNamesResolve() {
    Build build =
        Build.of(
            "interface Base { String TEXT = \"fun x -> \"; record In(int n) {} @Typed Term ONE = dev.bimorph.Dsl.lit(1); }",
            "@Typed class Sub implements Base { static final Term X = (Dsl.term((TEXT + \"Sub.In (x + ONE)\"))); }");
    assertThat(build.clean().outcomes()).containsExactly("Base.ONE", "int", "Sub.X", "int -> In");
  }

  @Test
  void theSameInputGivesTheSameBytesInAnyOrderAndLocale() {
    String a = "@Typed interface A { Term ID = lam(x -> B.LIMIT); }";
    String b =
        "@Typed interface B { Term LIMIT = term(\"fun s -> case s of inl i -> i | _ -> 1\"); Term USE = A.ID; }";
    Build first = Build.of(a, b);
    Locale locale = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr"));
      Build second = Build.of(b, a);
      for (String name : List.of("TypedA", "TypedAImpl", "TypedB", "TypedBImpl")) {
        assertThat(second.generated(name)).isEqualTo(first.generated(name));
      }
    } finally {
      Locale.setDefault(locale);
    }
    assertThat(first.generated("TypedA")).contains(" id(");
  }

  @Test
  void aNameThatIsTakenIsAnErrorOfOurs() {
    String a = "@Typed interface A { Term X = lit(1); @Typed interface B { Term X = lit(1); } }";
    assertThat(Build.of(a, "class TypedA {}").outcomes()).containsEntry("A", "Name");
    assertThat(Build.of(a, "@Typed interface A_B { Term X = lit(1); }").outcomes())
        .containsEntry("A_B", "Name");
  }

  @Test
  void theRealErrorIsNotLostBehindMissingClasses() {
    List<String> sources =
        new ArrayList<>(
            List.of(
                "package p; @Typed public interface A { Term X = term(\"nosuchname\"); Term Y = lit(1); }"));
    IntStream.range(0, 101)
        .forEach(
            i ->
                sources.add(
                    "package q; import p.TypedA; class U"
                        + i
                        + " { TypedA a; int x = TypedA.INSTANCE.x(); }"));
    assertThat(Build.of(sources.toArray(String[]::new)).outcomes())
        .containsExactly("A.X", "Unresolved", "A.Y", "int");
  }

  @Test
  void aTermInALocalClassIsNotSilentlyUnchecked() {
    Build build =
        Build.of(
            "class A { void f() { @Typed class Local { static final Term X = term(\"1 1\"); } } Object o = new Object() { @Untypable static final Term Y = lit(1); }; }");
    assertThat(build.errors().stream().filter(error -> error.contains("cannot be checked")))
        .hasSize(2);
  }

  @Test
  void checkingOnlyGeneratesNothing() {
    Build build =
        Build.with(
            List.of("-Abimorph.generate=false"),
            List.of(),
            List.of(),
            "@Typed interface A { Term X = lit(1); }");
    assertThat(build.clean().outcomes()).containsExactly("A.X", "int");
    assertThat(build.compilation().generatedSourceFiles()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Werror", "-Abimorph.budget=none"})
  void anEarlyWarningOrErrorDoesNotCostTheInterface(String option) {
    Build build =
        Build.with(
            List.of(option),
            List.of(),
            List.of(),
            "@Typed interface A { Term TYPO = term(\"nosuchname\"); Term FINE = lit(1); }",
            "class B { TypedA a; void m() { @Typed class Local { static final Term X = lit(1); } } }");
    assertThat(build.errors().toString()).contains("[Bimorph/Unresolved] A.TYPO");
    assertThat(build.errors().toString()).doesNotContain("cannot find symbol");
  }

  @Test
  void everyLineSeparatorStaysInItsString() {
    Build build =
        Build.of("@Typed interface A { Term X = lit(\"\\u0085\\u2028\\u2029\\013\\f\"); }");
    assertThat(build.clean().call("TypedA", "x")).isEqualTo("\u0085\u2028\u2029\013\f");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(false ? 0.5 : 1) / 2",
        "(false ? 1L : 2_000_000_000) * 2",
        "false ? 'a' : 98",
        "true ? 'a' : 100_000",
        "16777217 == 16777216f",
        "\"a\" == \"a\""
      })
  void aConstantHasJavasValue(String constant) {
    Build build =
        Build.of(
            "@Typed interface A { Term X = lit("
                + constant
                + "); static Object inJava() { return "
                + constant
                + "; } }");
    assertThat(build.clean().call("TypedA", "x")).isEqualTo(build.call("A", "inJava"));
  }

  @Test
  void aMemberThatJavaDoesNotInheritHidesNothing() {
    Build build =
        Build.of(
            "package q; public class Far { static final String K = \"far\"; }",
            "package p; class A { static final int K = 2; @Typed static class Near extends q.Far { static final Term X = lit(K); } }");
    assertThat(build.outcomes()).containsExactly("A.Near.X", "int");
  }

  @Test
  void anImportedHelperOfTheRightArityWinsOverTheDsl() {
    Build build =
        Build.of(
            "package p; import static p.H.*; class H { static Term list(Term a) { return a; } } @Typed interface A { Term ONE = list(lit(1)); Term TWO = list(lit(1), lit(2)); }");
    assertThat(build.outcomes()).containsExactly("A.ONE", "int", "A.TWO", "int list");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Term ALIAS = A.LATE; Term X = ALIAS.plus(1);",
        "static Term inc(Term n) { Term once = n; return once.plus(1); } Term X = inc(A.LATE);"
      })
  void aReceiverThatIsStillNullIsRefusedUnderAnyName(String members) {
    assertThat(Build.of("@Typed interface A { " + members + " Term LATE = lit(1); }").outcomes())
        .containsEntry("A.X", "Unsupported");
  }
}
