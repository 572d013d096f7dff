package dev.bimorph.bench;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.api.threads.DeepStack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The evaluator beside Morel, and the grading of a file of answers in a new JVM. */
final class Running {
  private static final int RUNS = 5;

  private Running() {}

  static void run() throws Exception {
    Scope scope = Scope.standard().loading(Main.resource("programs.bimorph"), TypeSystem.MYCROFT);
    for (Program program : Program.values()) {
      if (program.isClassic()) {
        Result.Typed term =
            (Result.Typed)
                Inference.in(TypeSystem.BR, scope).infer(program.function + " " + program.size);
        double best = Double.MAX_VALUE;
        for (int i = 0; i < RUNS; i++) {
          long start = System.nanoTime();
          String value = term.run().toString();
          best = Math.min(best, (System.nanoTime() - start) / 1e6);
          Main.requireSame(value, "" + program.generated.applyAsInt(program.size), program.title);
        }
        Main.row(
            "running " + program.title,
            best,
            "Morel",
            DeepStack.call(() -> Programs.inMorel(program)).millis(),
            1.0);
      }
    }
    Path answers =
        Files.write(
            Files.createDirectories(Builds.WORK).resolve("answers.txt"),
            IntStream.range(0, 1_000)
                .mapToObj(i -> "rec f xs = match xs with [] -> " + i + " | x :: t -> x + f t")
                .toList());
    long start = System.nanoTime();
    String verdicts =
        Builds.output(
            List.of(
                "java",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.bimorph.processor.tools.cli.Main",
                "--json",
                "--file",
                answers.toString(),
                "--run",
                "it (range 0 10)"));
    double millis = (System.nanoTime() - start) / 1e6;
    Main.requireSame(
        verdicts.lines().filter(line -> line.contains("\"value\"")).count(), 1_000L, "values");
    Main.row("grading 1,000 answers, cold", millis, "the limit", 5_000, 1.0);
  }
}
