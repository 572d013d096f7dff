package dev.bimorph.bench;

import dev.bimorph.language.api.threads.DeepStack;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs each program in every language, and compares their results and times. */
final class Programs {
  private static final int MOREL_RUNS = 5;

  /** Up to here two times count as tied. */
  private static final double TIE = 1.05;

  record Timed(int result, double millis) {}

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
    Path source =
        Files.writeString(
            Files.createDirectories(Builds.WORK).resolve("programs.ml"),
            Main.resource("programs.ml"));
    String ocaml = Builds.WORK.resolve("programs").toString();
    Builds.output(List.of("ocamlopt", "-I", "+unix", "unix.cmxa", source.toString(), "-o", ocaml));
    System.out.println(
        "\n| program | time | Java | target | Frege | Morel | `ocamlopt` |\n|---|---|---|---|---|---|---|");
    double logarithms = 0;
    for (Program program : Program.values()) {
      logarithms += Math.log(row(program, ocaml));
    }
    System.out.println(
        "| geometric mean | | | 1.0 | | | "
            + ratio(Math.exp(logarithms / Program.values().length), 1.0)
            + " |");
  }

  /** Prints a program's row, and returns its ratio to OCaml. */
  private static double row(Program program, String ocaml) throws Exception {
    int result = program.generated.applyAsInt(program.size);
    String[] inOcaml =
        Builds.output(List.of(ocaml, program.function, "" + program.size)).split(" ", -1);
    Main.requireSame(result, program.byHand.applyAsInt(program.size), program + " by hand");
    Main.requireSame(result, Integer.parseInt(inOcaml[0]), program + " in OCaml");
    List<Jmh> times =
        Jmh.compare(
            Stream.of("generated", "byHand", "frege")
                .limit(program.isClassic() ? 3 : program.target > 0 ? 2 : 1)
                .map(method -> new Jmh.Case(ProgramBenchmark.class, method, program.name()))
                .toArray(Jmh.Case[]::new));
    double ours = times.get(0).millis();
    String others = " | ";
    if (program.isClassic()) {
      Timed morel = DeepStack.call(() -> inMorel(program));
      Main.requireSame(result, program.frege().applyAsInt(program.size), program + " in Frege");
      Main.requireSame(result, morel.result(), program + " in Morel");
      others = ratio(ours / times.get(2).millis(), TIE) + " | " + ratio(ours / morel.millis(), TIE);
    }
    double toOcaml = ours / Double.parseDouble(inOcaml[1]);
    System.out.println(
        "| "
            + String.join(
                " | ",
                program.title,
                Main.time(ours),
                program.target > 0
                    ? ratio(ours / times.get(1).millis(), program.target) + " | " + program.target
                    : " | ",
                others,
                ratio(toOcaml, Double.MAX_VALUE))
            + " |");
    return toOcaml;
  }

  private static String ratio(double ratio, double target) {
    return String.format(
        Locale.ROOT, ratio > target ? "**%.2f missed**" : ratio < 0.1 ? "%.3f" : "%.2f", ratio);
  }

  /**
   * Its best run, between two answers of one interpreter, less its best time for a call that does
   * nothing.
   */
  static Timed inMorel(Program program) {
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
            // Its check of patterns takes a minute, and is no part of a run.
            new HashMap<>(Map.of(net.hydromatic.morel.eval.Prop.MATCH_COVERAGE_ENABLED, false)),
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
