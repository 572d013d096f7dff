package dev.bimorph.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {
  private static String run(String input, String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    int code =
        Main.run(
            List.of(arguments),
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            out);
    return code + " " + bytes.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
  }

  @Test
  void oneSystemPrintsJustTheType() {
    assertThat(run("", "--system", "br", "rec f = fun x -> f [x]")).isEqualTo("0 a -> b\n");
    assertThat(run("\u03bbn. Prelude.MAP Math.abs [n]\n", "--system=ML"))
        .isEqualTo("0 int -> int list\n");
    assertThat(run("", "--system", "ML", "--imperative", "ref 1")).isEqualTo("0 int ref\n");
  }

  @Test
  void everySystemGetsALine() {
    String output = run("", "fun x -> x x");
    assertThat(output).startsWith("0 ML               Untypable\n");
    assertThat(output).contains("\nRECURSIVE        mu a. a -> b\n");
    assertThat(output.lines().filter(line -> !line.startsWith(" ")))
        .hasSize(TypeSystem.values().length);
  }

  @Test
  void theExitCodeTellsWhatHappened() {
    assertThat(run("", "1 + true")).startsWith("1 ");
    assertThat(run("", "--system", "ML", "fun x -> x x")).startsWith("1 [Bimorph/Untypable]");
    assertThat(run("", "(1")).startsWith("2 [Bimorph/Syntax]");
    assertThat(run("", "--system", "HM", "1")).startsWith("2 There is no system HM");
    assertThat(run("", "--budget", "1", "fun x -> x")).startsWith("3 ");
    assertThat(run("", "--help")).startsWith("0 Usage:");
  }
}
