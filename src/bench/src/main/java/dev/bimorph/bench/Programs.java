package dev.bimorph.bench;

import dev.bimorph.processor.host.DeepStack;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs each program in every language, and compares their results and times. */
final class Programs {
  private static final int MOREL_RUNS = 5;
  private static final int OBJECT_BYTES = 16;

  private record Timed(int result, double millis) {}

  private Programs() {}

  /**
   * The class loader ignores a folder that is missing when it starts, so {@code run} makes this
   * one.
   */
  static void run() throws Exception {
    Builds.output(
        List.of(
            "java",
            "-Xss16m",
            "-cp",
            System.getProperty("java.class.path"),
            "frege.compiler.Main",
            "-O",
            "-d",
            "target/frege",
            "src/main/resources/Programs.fr"));
    for (Program program : Program.values()) {
      String name = "`" + program.function + " " + program.size + "`";
      int result = program.generated.applyAsInt(program.size);
      Timed morel = DeepStack.call(() -> inMorel(program));
      Main.requireSame(result, program.byHand.applyAsInt(program.size), name + " by hand");
      Main.requireSame(result, program.frege().applyAsInt(program.size), name + " in Frege");
      Main.requireSame(result, morel.result(), name + " in Morel");
      List<Jmh> times =
          Jmh.compare(
              Stream.of("generated", "byHand", "frege")
                  .map(method -> new Jmh.Case(ProgramBenchmark.class, method, program.name()))
                  .toArray(Jmh.Case[]::new));
      Jmh ours = times.get(0);
      if (program.isOnInts()) {
        // JMH's own allocation, spread over the calls, is some bytes; any boxing would be
        // kilobytes.
        Main.row(
            name + ", allocation",
            Math.round(ours.bytes()) + " B",
            "hand-written Java, " + Math.round(times.get(1).bytes()) + " B",
            "",
            "none",
            ours.bytes() < times.get(1).bytes() + OBJECT_BYTES ? "met" : "**missed**");
      }
      Main.row(
          name,
          ours.millis(),
          "hand-written Java",
          times.get(1).millis(),
          program.isOnInts() ? 1.1 : 1.5);
      Main.row(name, ours.millis(), "Frege", times.get(2).millis(), 1.0);
      Main.row(name, ours.millis(), "Morel", morel.millis(), 1.0);
    }
  }

  /**
   * Its best run, between two answers of one interpreter, less its best time for a call that does
   * nothing.
   */
  private static Timed inMorel(Program program) {
    String calls =
        (program.function + " 1;\n").repeat(MOREL_RUNS + 1)
            + (program.function + " " + program.size + ";\n").repeat(MOREL_RUNS);
    List<Long> answeredAt = new ArrayList<>();
    StringWriter out =
        new StringWriter() {
          @Override
          public void write(String text, int offset, int length) {
            write(text.toCharArray(), offset, length);
          }

          @Override
          public void write(char[] text, int offset, int length) {
            super.write(text, offset, length);
            if (new String(text, offset, length).contains("val it")) {
              answeredAt.add(System.nanoTime());
            }
          }
        };
    new net.hydromatic.morel.Main(
            List.of(),
            new StringReader(Main.resource("programs.sml") + calls),
            new PrintWriter(out),
            Map.of(),
            new HashMap<>(),
            false)
        .run();
    List<Integer> answers =
        Pattern.compile("val it = (\\d+)")
            .matcher(out.toString())
            .results()
            .map(m -> Integer.parseInt(m.group(1)))
            .toList();
    Main.requireSame(answeredAt.size(), 2 * MOREL_RUNS + 1, "answers in " + out);
    List<Double> millis =
        IntStream.range(1, answeredAt.size())
            .mapToObj(i -> (answeredAt.get(i) - answeredAt.get(i - 1)) / 1e6)
            .toList();
    return new Timed(
        answers.get(answers.size() - 1),
        Collections.min(millis.subList(MOREL_RUNS, millis.size()))
            - Collections.min(millis.subList(0, MOREL_RUNS)));
  }
}
