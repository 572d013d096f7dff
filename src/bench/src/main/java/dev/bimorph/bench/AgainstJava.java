package dev.bimorph.bench;

import java.io.IOException;
import java.util.List;

/**
 * Each program against the Java beside it alone, which takes seconds where {@link Programs} takes
 * minutes.
 */
final class AgainstJava {
  private AgainstJava() {}

  /** Each has a JVM of its own, so that no other has taught the JIT anything. */
  static void run() throws IOException, InterruptedException {
    for (Program program : Program.values()) {
      System.out.print(
          Builds.output(
              List.of(
                  "java",
                  "-Xms512m",
                  "-Xmx512m",
                  "-Xmn64m",
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  AgainstJava.class.getName(),
                  program.name())));
    }
  }

  public static void main(String[] arguments) {
    Program program = Program.valueOf(arguments[0]);
    double[] times =
        Timing.of(
            program.title,
            () -> program.generated.applyAsInt(program.size),
            () -> program.byHand.applyAsInt(program.size));
    if (program.target > 0) {
      Main.row(program.title, times[0], "Java", times[1], program.target);
    } else {
      Main.row(program.title, Main.time(times[0]), "", "", "", "");
    }
  }
}
