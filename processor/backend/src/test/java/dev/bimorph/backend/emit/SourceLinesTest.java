package dev.bimorph.backend.emit;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceLinesTest {
  @Test
  void commentsSayWhichLineEachStatementStandsFor() {
    UserLines lines =
        new UserLines(
            "A.java",
            Set.of(),
            List.of(
                "void f() {",
                UserLines.comment("A.java", 7),
                "g(\"// A.java:9\",",
                "1);",
                UserLines.comment("A.java", -3),
                "h();",
                "}",
                "",
                "void g() {"));

    assertThat(IntStream.rangeClosed(1, 9).map(lines::lineFor).toArray())
        .isEqualTo(new int[] {0, 0, 7, 7, 0, 3, 0, 0, 0});
    assertThat(List.of(lines.computes(3), lines.computes(6)))
        .containsExactly(true, false)
        .inOrder();
  }

  @Test
  void aFileNameCannotLeaveItsComment() {
    assertThat(UserLines.comment("a\n\\u000a.java", 1)).isEqualTo("// a??u000a.java:1");
  }

  @Test
  void aLongLineIsBrokenOnlyOutsideItsLiterals() {
    String literal = "\"" + "a, b ".repeat(14) + "\"";

    assertThat(LineBreaks.of("  f(" + literal + ", " + literal + ");"))
        .containsExactly("  f(" + literal + ",", "      " + literal + ");")
        .inOrder();
  }
}
