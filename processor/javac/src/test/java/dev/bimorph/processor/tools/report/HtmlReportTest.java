package dev.bimorph.processor.tools.report;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HtmlReportTest {
  @Test
  void aFailedBuildStillGetsItsPage(@TempDir Path folder) throws IOException {
    String source =
        """
        @Typed interface A {
          Term DEPTH = term("rec f n x = if n == 0 then 0 else f (n - 1) (x, x)");
          Term WRONG = term("1 + \\"</pre><script>\\"");
          Term UNREAD = term("(");
          Term BLOCKED = WRONG;
        }
        """;
    Build build =
        Build.with(
            List.of("-Abimorph.report=" + folder.resolve("new")), List.of(), List.of(), source);
    String page = Files.readString(folder.resolve("new/index.html"));
    assertThat(build.errors()).hasSize(2);
    assertThat(page)
        .containsMatch("(?s)<h2><a href=\"#A.WRONG\">A.WRONG</a></h2>.*<article id=\"A.DEPTH\">");
    assertThat(page).contains("<mark>\\&quot;&lt;/pre&gt;&lt;script&gt;\\&quot;</mark></span>");
    assertThat(page).contains("&lt;A&gt; int depth(int n, A x)");
    assertThat(page).contains("<td>int -&gt; a * a -&gt; int</td><td>[a := a * a]</td>");
    assertThat(page)
        .contains(
            "A.DEPTH</a></b><i role=\"cell\">untypable</i><span role=\"cell\">int -&gt; a -&gt; int</span>");
    assertThat(page).doesNotContainMatch("(src|href)=\"[^#]");
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    INTERSECTION # fun xs -> case xs of [] -> 0 | x :: _ -> x        # data-type="int">x<
    ML           # (fun g -> g 1 true) (fun m n -> m)                # data-type="int -> bool -> int">fun <
          INTERSECTION # fun xs -> if null xs then xs else tl xs           # data-type="a list -> a list">fun <
      RECURSIVE    # fun x y -> (y, x x)                               # data-type="mu a. a -> b">x<
      RANK2        # fun f -> (f 1, f true)                             # data-type="(forall a. a) -> b * c">fun <
    RANK2        # rec m f l = if null l then [] else f (hd l) :: m f (tl l) # <caption>rec m<
    """)
  void partsShowTheirOwnTypes(String system, String term, String shown, @TempDir Path folder)
      throws IOException {
    String source = "@Typed(system = " + system + ") interface A {" + Build.field("X", term) + "}";
    Build.with(List.of("-Abimorph.report=" + folder), List.of(), List.of(), source).clean();
    assertThat(Files.readString(folder.resolve("index.html")).replace("&gt;", ">")).contains(shown);
  }

  private static String page(Path folder, String... sources) throws IOException {
    Build.with(List.of("-Abimorph.report=" + folder), List.of(), List.of(), sources);
    return Files.readString(folder.resolve("index.html")).replace("&gt;", ">");
  }

  @Test
  void aClassWithoutAnInterfaceIsTheFirstFailure(@TempDir Path folder) throws IOException {
    String page =
        page(folder, "@Typed interface A {" + Build.field("X", "1") + "}", "class TypedA {}");
    assertThat(page).contains("1 definition, 0 failed, 1 other error");
    assertThat(page).containsMatch("(?s)A gets no interface.*<article id=\"A.X\">");
  }

  @Test
  void itTellsNamesakesApartAndSaysWhatItWasBuiltFrom(@TempDir Path folder) throws IOException {
    String rules =
        "@Typed interface Rules {" + Build.field("X", "fun n -> case n of _ -> 0 | 1 -> 1") + "}";
    String page = page(folder, "package p; " + rules, "package q; " + rules);
    assertThat(page).contains("<a href=\"#p.Rules.X\">p.Rules.X</a></h2>");
    assertThat(page).contains("<a href=\"#q.Rules.X\">q.Rules.X</a></h2>");
    assertThat(page).contains("0 failed, 2 warnings");
    assertThat(page).contains("has an arm that can never be reached");
    assertThat(page)
        .containsMatch("Built at \\S+ from 2 source files</summary>p/Rules.java, q/Rules.java");
  }

  @Test
  void aCallAtARecursiveTypeHasTheSameType(@TempDir Path folder) throws IOException {
    assertThat(
            page(
                folder,
                "@Typed(system = RECURSIVE) interface A {"
                    + Build.field("X", "rec f x = (x, f x)")
                    + "}"))
        .contains("<td>the same type</td>");
  }

  @ParameterizedTest
  @EnumSource
  void eachCallOfACycleLinksToItsPlace(TypeSystem system, @TempDir Path folder) throws IOException {
    String page =
        page(
            folder,
            "@Typed(system = "
                + system
                + ") interface A {"
                + Build.field("F", "fun n -> if n == 0 then ?y else G n")
                + Build.field("G", "fun n -> F (n - 1)")
                + "Term H = rec(h -> lam(n -> h.apply(n)));}");
    List<String> targets =
        Pattern.compile("href=\"#([^\"]*)\">call on line")
            .matcher(page)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(targets).isNotEmpty();
    targets.forEach(target -> assertThat(page).contains(" id=\"" + target + "\""));
    assertThat(page.split("data-derivation=\"", -1)).hasLength(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          class B { int n = 1; }                  # false
          class B { int n() { return "one"; } }   # true
          class B { Missing n; }                  # true
          """)
  void itSaysIfJavacWentOnToFail(String other, boolean fails, @TempDir Path folder)
      throws IOException {
    String page = page(folder, "@Typed interface A {" + Build.field("X", "1") + "}", other);
    assertThat(page).contains("1 definition, 0 failed");
    assertThat(page.contains("The build stopped")).isEqualTo(fails);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          system = ML                    # function [] -> 0 # <i role="cell">match</i><i role="cell">match</i>
          system = ML, imperative = true # fun x -> x       # <i role="cell">unsupported</i>
          system = ML                    # let a x = (x, x) in let b x = a (a x) in let c x = b (b x) in let d x = c (c x) in let e x = d (d x) in 1 # not settled</i>
          """)
  void theTableGivesNoTypeThatABuildWouldNot(
      String attributes, String term, String cell, @TempDir Path folder) throws IOException {
    String source = "@Typed(" + attributes + ") interface A {" + Build.field("X", term) + "}";
    Build.with(
        List.of("-Abimorph.report=" + folder, "-Abimorph.budget=20000"),
        List.of(),
        List.of(),
        source);
    assertThat(Files.readString(folder.resolve("index.html"))).contains(cell);
  }
}
