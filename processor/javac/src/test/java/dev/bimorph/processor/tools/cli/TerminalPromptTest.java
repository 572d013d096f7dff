package dev.bimorph.processor.tools.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types at the prompt through a pseudo-terminal, which util-linux's {@code script} makes. */
@EnabledOnOs(OS.LINUX)
class TerminalPromptTest {
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void linesCompletionHistoryAndInterrupts(@TempDir Path home)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            "script",
            "-qec",
            // A build that a shell started in the background ignores Ctrl-C, and hands that on.
            "stty cols 100 rows 30; exec env --default-signal=INT "
                + java
                + " -XX:TieredStopAtLevel=1 -Duser.home="
                + home
                + " "
                + Main.class.getName()
                + " --steps 99999999999",
            "/dev/null");
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    command.environment().put("TERM", "xterm");
    Process prompt = command.redirectErrorStream(true).start();
    try (OutputStream keys = prompt.getOutputStream();
        InputStream screen = prompt.getInputStream()) {
      await(screen, "BR> ");
      List<List<String>> dialogue =
          List.of(
              List.of("let double x =\r  x * 2\r", "double : int -> int"),
              List.of("doub\t 21\r", "42 : int"),
              List.of("let double x = x + 1\r", "double : int -> int"),
              List.of("\u0010\u0010\r", "22 : int"), // Ctrl-P, twice
              List.of("1 + true\r", "^^^^"),
              List.of("1 + 6 ;; (rec f x = f x) 0\r", "7 : int"),
              List.of("\u0003", "Interrupted."),
              List.of("double 99\r", "100 : int"));
      for (List<String> turn : dialogue) {
        keys.write(turn.get(0).getBytes(StandardCharsets.UTF_8));
        keys.flush();
        await(screen, turn.get(1));
        if (!turn.get(0).contains(";;")) {
          await(screen, "BR> ");
        }
      }
      keys.write(4); // Ctrl-D
      keys.flush();
      assertThat(prompt.waitFor()).isEqualTo(0);
      assertThat(Files.readString(home.resolve(".bimorph_history"))).contains("double 21");
    } finally {
      prompt.destroy();
    }
  }

  private static void await(InputStream screen, String wanted) throws IOException {
    StringBuilder shown = new StringBuilder();
    while (shown.indexOf(wanted) < 0) {
      int next = screen.read();
      assertWithMessage("%s, after %s", wanted, shown).that(next).isAtLeast(0);
      shown.append((char) next);
    }
  }
}
