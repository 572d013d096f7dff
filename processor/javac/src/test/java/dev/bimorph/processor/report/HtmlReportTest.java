package dev.bimorph.processor.report;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    assertThat(page).containsMatch("(?s)<h2>A.WRONG</h2>.*<h2>A.DEPTH</h2>");
    assertThat(page).contains("<mark>\\&quot;&lt;/pre&gt;&lt;script&gt;\\&quot;</mark>");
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
    RANK2        # fun f -> (f 1, f true)                            # data-type="(forall a. a) -> b * c">fun <
    RANK2        # rec m f l = if null l then [] else f (hd l) :: m f (tl l) # <caption>rec m<
    """)
  void partsShowTheirOwnTypes(String system, String term, String shown, @TempDir Path folder)
      throws IOException {
    String source = "@Typed(system = " + system + ") interface A {" + Build.field("X", term) + "}";
    Build.with(List.of("-Abimorph.report=" + folder), List.of(), List.of(), source).clean();
    assertThat(Files.readString(folder.resolve("index.html")).replace("&gt;", ">")).contains(shown);
  }
}
